schemaVersion: 1
standard: NIST610
ratios:
  - Sr88/Ca43
blank: auto
signal: auto
method: differencing
confidence: 0.95
significance: 0.01
blockSweeps: 1
segmentSweeps: 10
removeSpikes: false
exclude: []
excludeSweeps: []
afterOnset:
  from: 2.1
  to: 21.9
drift: bracketing
computeUranium235: false
dateOrder: auto
internalStandard: Ca43
internalContent: 6wt%
aliases: {}
referenceMaterials:
  - name: Unknown
    source: made up
    concentrations:
      Ca:
        value: 6
        standardUncertainty: 0.03
        unit: wt%
      Sr:
        value: 250
        standardUncertainty: 1
        unit: ug/g
      Ba:
        value: 120
        standardUncertainty: 1
        unit: ug/g
sequence: []
excludeSpots: []
spots:
  - file: test-data/sessions/glass/NIST610-01.csv
    sha256: 0112207d61fa4d04b0e260bb682e16f68a0216e5d4b04d17ecd6da021d07059f
    ablation: 1
    blank:
      from: 0.3
      to: 10.2
    signal:
      from: 13.2
      to: 33
  - file: test-data/sessions/glass/NIST610-02.csv
    sha256: ae984db27cfdbf39a2a0e57766645e601d0573d71912aeacb44b727fa73ffe3e
    ablation: 1
    blank:
      from: 0.3
      to: 10.2
    signal:
      from: 13.2
      to: 33
  - file: test-data/sessions/glass/NIST610-03.csv
    sha256: 840c83561871ba8a5a46f6ac3029dff47f82868aaf7cbc4e9c60949a87a5fcfb
    ablation: 1
    blank:
      from: 0.3
      to: 10.2
    signal:
      from: 13.2
      to: 33
  - file: test-data/sessions/glass/NIST610-04.csv
    sha256: 49a48de5df391e51bb668ca9d5eb2d19ac63fbd64714b750e13d4060655cac49
    ablation: 1
    blank:
      from: 0.3
      to: 10.2
    signal:
      from: 13.2
      to: 33
  - file: test-data/sessions/glass/NIST610-05.csv
    sha256: 409efafa4701b9ead2a0f75ce1147c822f44e52dc4b732c729ba0cd1e59c32c0
    ablation: 1
    blank:
      from: 0.3
      to: 10.2
    signal:
      from: 13.2
      to: 33
  - file: test-data/sessions/glass/NIST612-01.csv
    sha256: ffe35ed4438d48632d068ae5eb7221dffa2ad02f9686dcba0092eec6af5a2a99
    ablation: 1
    blank:
      from: 0.3
      to: 10.2
    signal:
      from: 13.2
      to: 33
  - file: test-data/sessions/glass/NIST612-02.csv
    sha256: 2fdd0dc85dc82da9a0b4b3f4f5267d563608461bd72d559bdec874b4e947151c
    ablation: 1
    blank:
      from: 0.3
      to: 10.2
    signal:
      from: 13.2
      to: 33
  - file: test-data/sessions/glass/NIST612-03.csv
    sha256: f8a18ad806aff05b6efe1858286d1a41af98824389f1a949a4c8e906bbacfb5e
    ablation: 1
    blank:
      from: 0.3
      to: 10.2
    signal:
      from: 13.2
      to: 33
  - file: test-data/sessions/glass/NIST612-04.csv
    sha256: 53009c3e6f167eb48e2352dcda62e4d2684f702148f78bd8b7c2da74620823d1
    ablation: 1
    blank:
      from: 0.3
      to: 10.2
    signal:
      from: 13.2
      to: 33
  - file: test-data/sessions/glass/Unknown-01.csv
    sha256: 5b97bf5abd67fb2fd964956627d97068f682a8fc1025eb2393b7568155a24cc0
    ablation: 1
    blank:
      from: 0.3
      to: 10.2
    signal:
      from: 13.2
      to: 33
  - file: test-data/sessions/glass/Unknown-02.csv
    sha256: 6398c0ef8abad08288283e245d7f773d9be53d728d4344f360a951384dea2290
    ablation: 1
    blank:
      from: 0.3
      to: 10.2
    signal:
      from: 13.2
      to: 32.7
  - file: test-data/sessions/glass/Unknown-03.csv
    sha256: 9a22c71948a64e9418e25f36a205e09558939eaff515b1b67a096ef3eba87f97
    ablation: 1
    blank:
      from: 0.3
      to: 10.2
    signal:
      from: 13.2
      to: 33
  - file: test-data/sessions/glass/Unknown-04.csv
    sha256: 2f24c9ce7e09262151f49f2966d850d2d377af037438e34f5af9910dcb850582
    ablation: 1
    blank:
      from: 0.3
      to: 10.2
    signal:
      from: 13.2
      to: 33
  - file: test-data/sessions/glass/Unknown-05.csv
    sha256: 93ad97aa3d4230f99a85b9d6dce1c764f78218d9a4e5515ba5eac421631a7b2a
    ablation: 1
    blank:
      from: 0.3
      to: 10.2
    signal:
      from: 13.2
      to: 33
  - file: test-data/sessions/glass/Unknown-06.csv
    sha256: 3c52e6996dd04bac70dfb43ef918b62aef47c3e157a096d7a24fc6852652104c
    ablation: 1
    blank:
      from: 0.3
      to: 10.2
    signal:
      from: 13.2
      to: 33
  - file: test-data/sessions/glass/Unknown-07.csv
    sha256: ad7855f419b6cf759c5f1989393c05933604ef2352e385e6ed34a8991e19d45c
    ablation: 1
    blank:
      from: 0.3
      to: 10.2
    signal:
      from: 13.2
      to: 33
  - file: test-data/sessions/glass/Unknown-08.csv
    sha256: b99463db61a1665fcc21f8f13b2d2b3bbd1517a168a133225bca3af0d5f3d4d3
    ablation: 1
    blank:
      from: 0.3
      to: 10.2
    signal:
      from: 13.2
      to: 33
