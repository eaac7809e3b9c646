schemaVersion: 1
standard: 91500
ratios: [Pb206/U238, Pb207/Pb206]
drift: bracketing
afterOnset: '2:22'
excludeSpots: [91500-04]
spots:
  - { file: Unknown-03.csv, signal: '9:27', exclude: ['15:16'] }
