schemaVersion: 1
description: A trace-element session of 17 glass spots, bracketed by NIST610
seed: 1
sweepSeconds: 0.3
blankSweeps: 33
gapSweeps: 10
sweeps: 67
tailSweeps: 20
laser: { onSeconds: -2.4, riseSeconds: 0.35, washoutSeconds: 0.6 }
channels:
  - { label: 43Ca, cps: 160000, dwellSeconds: 0.05, decayPerSecond: 0.012, blankCps: 2500 }
  - { label: 55Mn, cps: 620000, dwellSeconds: 0.03, decayPerSecond: 0.012, blankCps: 1800 }
  - { label: 88Sr, cps: 950000, dwellSeconds: 0.03, decayPerSecond: 0.012, blankCps: 40 }
  - { label: 137Ba, cps: 130000, dwellSeconds: 0.05, decayPerSecond: 0.012, blankCps: 10 }
  - { label: 208Pb, cps: 800000, dwellSeconds: 0.04, decayPerSecond: 0.009, blankCps: 120 }
  - { label: 238U, cps: 1700000, dwellSeconds: 0.04, decayPerSecond: 0.012, blankCps: 3 }
flicker: { relative: 0.03, correlation: 0.6 }
ratios: [55Mn/43Ca, 88Sr/43Ca, 137Ba/43Ca, 208Pb/43Ca, 238U/43Ca]
files: { instrument: qtegra }
session:
  # Element concentrations in µg/g. The NIST glasses follow Jochum et al. 2011, with Ca from CaO.
  # Unknown is made up, and has too little uranium to detect.
  materials:
    - name: NIST610
      concentrations: { 43Ca: 81475, 55Mn: 444, 88Sr: 515.5, 137Ba: 452, 208Pb: 426, 238U: 461.5 }
    - name: NIST612
      concentrations: { 43Ca: 85049, 55Mn: 38.7, 88Sr: 78.4, 137Ba: 39.3, 208Pb: 38.57, 238U: 37.38 }
    - name: Unknown
      concentrations: { 43Ca: 60000, 55Mn: 1200, 88Sr: 250, 137Ba: 120, 208Pb: 4, 238U: 0.0001 }
  sequence: [NIST610, NIST612, Unknown, Unknown]
  repeats: 4
  closing: [NIST610]
  instability:
    - { driftPerHour: -0.1, excessScatter: 0.05 }
    - { channels: [208Pb, 238U], driftPerHour: 0.03, excessScatter: 0.008 }
    - { channels: [43Ca], excessScatter: 0.005 }
  onsetJitterSeconds: 0.3
