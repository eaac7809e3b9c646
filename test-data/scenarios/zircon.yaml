schemaVersion: 1
description: One zircon spot, with Pb/U rising down the hole
seed: 1
sweepSeconds: 0.275
blankSweeps: 21
gapSweeps: 11
sweeps: 77
laser: { onSeconds: -2.3, riseSeconds: 0.35 }
channels:
  - { label: Pb206, cps: 56000, dwellSeconds: 0.05, decayPerSecond: 0.022, blankCps: 30 }
  - { label: Pb207, cps: 4193, dwellSeconds: 0.06, decayPerSecond: 0.022, blankCps: 25 }
  - { label: Pb208, cps: 5900, dwellSeconds: 0.04, decayPerSecond: 0.022, blankCps: 50 }
  - { label: Th232, cps: 128000, dwellSeconds: 0.02, decayPerSecond: 0.028, blankCps: 8 }
  - { label: U235, cps: 2757, dwellSeconds: 0.02, decayPerSecond: 0.03, blankCps: 5 }
  - { label: U238, cps: 380000, dwellSeconds: 0.02, decayPerSecond: 0.03, blankCps: 10 }
flicker: { relative: 0.04, correlation: 0.5 }
ratios: [Pb206/U238, Pb207/U235, Pb207/Pb206]
files: { instrument: agilent, sample: zircon }
