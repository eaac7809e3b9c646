packages:
  - packages/*
  - apps/*
  - benchmarks

# Any script installs first, so a fresh clone needs one command.
verifyDepsBeforeRun: install
engineStrict: true
updateNotifier: false
ignoredBuiltDependencies:
  - esbuild

# Later versions of these two need Node 22.
overrides:
  light-my-request: 6.6.0
  '@fastify/static': 10.1.3
