# Lead in water: example A7 of the Eurachem/CITAC guide Quantifying Uncertainty in Analytical Measurement.
# Ratios are to 206Pb. The uncertainties of ratios, correction factors and the blank are the guide's s over √8.
schemaVersion: 1
referenceContent: { value: 0.092605, standardUncertainty: 0.000028, unit: µmol/g }
blank: { value: 4.5e-7, standardUncertainty: 1.41421e-07, unit: µmol/g }
unknown:
  name: sample blend
  sampleMass: { value: 1.0440, standardUncertainty: 0.0002 }
  spikeMass: { value: 1.1360, standardUncertainty: 0.0002 }
  ratio:
    value: 0.2936
    standardUncertainty: 0.000258094
    correction: { value: 0.9987, standardUncertainty: 0.000883883 }
    correctionBias: { value: 0, standardUncertainty: 0.001 }
reverse:
  - name: reverse blend
    referenceMass: { value: 1.1029, standardUncertainty: 0.0002 }
    spikeMass: { value: 1.0654, standardUncertainty: 0.0002 }
    ratio:
      value: 0.505
      standardUncertainty: 0.000459619
      correction: { value: 0.9983, standardUncertainty: 0.000883883 }
      correctionBias: { value: 0, standardUncertainty: 0.001 }
spikeRatio:
  value: 0.00064
  standardUncertainty: 1.41421e-05
  correction: { value: 0.9999, standardUncertainty: 0.000883883 }
  correctionBias: { value: 0, standardUncertainty: 0.001 }
sampleRatio:
  value: 2.1402
  standardUncertainty: 0.00190919
  correction: { value: 0.9992, standardUncertainty: 0.000883883 }
  correctionBias: { value: 0, standardUncertainty: 0.001 }
sampleOtherRatios:
  Pb207:
    value: 0.9142
    standardUncertainty: 0.00113137
    correction: { value: 1.0004, standardUncertainty: 0.00123744 }
    correctionBias: { value: 0, standardUncertainty: 0.001 }
  Pb204:
    value: 0.05901
    standardUncertainty: 0.000123744
    correction: { value: 1.001, standardUncertainty: 0.00212132 }
    correctionBias: { value: 0, standardUncertainty: 0.001 }
referenceRatio:
  value: 2.1429
  standardUncertainty: 0.00190919
  correction: { value: 0.9989, standardUncertainty: 0.000883883 }
  correctionBias: { value: 0, standardUncertainty: 0.001 }
referenceOtherRatios:
  Pb207:
    value: 0.9147
    standardUncertainty: 0.00113137
    correction: { value: 0.9993, standardUncertainty: 0.00123744 }
    correctionBias: { value: 0, standardUncertainty: 0.001 }
  Pb204:
    value: 0.0587
    standardUncertainty: 0.000123744
    correction: { value: 1.0002, standardUncertainty: 0.00212132 }
    correctionBias: { value: 0, standardUncertainty: 0.001 }
