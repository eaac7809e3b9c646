schemaVersion: 1
description: A U-Pb session of 25 zircon spots, bracketed by 91500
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
files: { instrument: agilent }
session:
  # Pb206/U238 and Pb207/Pb206: 91500 after Wiedenbeck et al. 1995, GJ1 and Plesovice after Horstwood et al. 2016.
  # Unknown is concordant at 250 Ma. Pb208/Th232 follows from each age. The concentrations (µg/g) are made up.
  materials:
    - name: '91500'
      concentrations: { U238: 80, Th232: 28 }
      ratios: { Pb206/U238: 0.17917, Pb207/Pb206: 0.07488, U235/U238: 0.00725595, Pb208/Th232: 0.05397 }
    - name: GJ1
      concentrations: { U238: 290, Th232: 10 }
      ratios: { Pb206/U238: 0.097877, Pb207/Pb206: 0.060171, Pb208/Th232: 0.03023 }
    - name: Plesovice
      concentrations: { U238: 600, Th232: 60 }
      ratios: { Pb206/U238: 0.053707, Pb207/Pb206: 0.05332, Pb208/Th232: 0.01682 }
    - name: Unknown
      concentrations: { U238: 350, Th232: 170 }
      ratios: { Pb206/U238: 0.039543, Pb207/Pb206: 0.051226, Pb208/Th232: 0.01245 }
  sequence: ['91500', GJ1, Unknown, '91500', Plesovice, Unknown]
  repeats: 4
  closing: ['91500']
  instability:
    - { driftPerHour: -0.1, excessScatter: 0.05 }
    - { channels: [Pb206, Pb207, Pb208], driftPerHour: 0.02, excessScatter: 0.008 }
  onsetJitterSeconds: 0.3
