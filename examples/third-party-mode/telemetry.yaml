# Readings and alarms over the invented narrowband mode. Only "physical" is the mode's own.
version: 1
uplink:
  physical: {mode: narrowband, carriers: 4, tfciCopies: 2, puncturingLimit: 0.8}
  channels:
    - {type: dch, id: 1, ttiMs: 20, coding: conv-1/3, crcBits: 16, rateMatchingAttribute: 200,
       formats: [{blocks: 0, blockBits: 96}, {blocks: 1, blockBits: 96}, {blocks: 2, blockBits: 96}]}
    - {type: dch, id: 2, ttiMs: 40, coding: conv-1/2, crcBits: 8, rateMatchingAttribute: 256,
       formats: [{blocks: 0, blockBits: 40}, {blocks: 1, blockBits: 40}]}
  combinations: [{tfi: [0, 0]}, {tfi: [1, 0]}, {tfi: [2, 0]}, {tfi: [0, 1]}, {tfi: [1, 1]}, {tfi: [2, 1]}]
