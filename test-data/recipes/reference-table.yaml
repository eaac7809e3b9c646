schemaVersion: 1
materials:
  - name: Unknown
    aliases: [In-house]
    source: made up
    ratios:
      Pb206/U238: { value: 0.039543, standardUncertainty: 0.00002 }
      Pb207/Pb206: 0.051226
