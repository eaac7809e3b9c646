# Made-up blends whose ratios come from signal files.
schemaVersion: 1
referenceContent: { value: 0.0926, standardUncertainty: 0.00003, unit: µmol/g }
spikeRatio: { value: 0.00064, standardUncertainty: 0.00002 }
sampleRatio: { value: 2.14, standardUncertainty: 0.002 }
signals: { ratio: Pb208/Pb206, blank: none, signal: all }
reverse:
  - referenceMass: { value: 1.1012, standardUncertainty: 0.0002 }
    spikeMass: { value: 1.0637, standardUncertainty: 0.0002 }
    ratio: { file: reverse-blend.csv }
unknown:
  sampleMass: { value: 1.0512, standardUncertainty: 0.0002 }
  spikeMass: { value: 1.1208, standardUncertainty: 0.0002 }
  ratio: { file: sample-blend.csv }
