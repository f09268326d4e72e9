# Every field of version 1. Never edit this file: each later release must open it whole.
$schema: ../../../../docs/configuration.schema.json
version: 1
state: cell-dch
uplink:
  physical: {mode: fdd, slotFormat: "2", minSpreadingFactor: 4, maxCodes: 2, puncturingLimit: 0.8, edition: draft}
  channels:
    - {type: dch, id: 1, ttiMs: 20, coding: conv-1/3, crcBits: 16, rateMatchingAttribute: 256,
       formats: [{blocks: 0, blockBits: 244}, {blocks: 1, blockBits: 244}]}
    - {type: dch, id: 2, ttiMs: 40, coding: conv-1/3, crcBits: 12, rateMatchingAttribute: 256,
       formats: [{blocks: 0, blockBits: 100}, {blocks: 1, blockBits: 100}]}
  combinations:
    - {tfci: 0, ctfc: 0, tfi: [0, 0], gain: {computedFrom: 1}}
    - {tfci: 3, ctfc: 3, tfi: [1, 1], gain: {betaC: 11, betaD: 15, reference: 1}}
  allowedTfcis: [3]
downlink:
  physical:
    mode: fdd
    slotFormat: "11"
    codes: 2
    positions: flexible
    tfciPresent: true
    powerOffsets: {po1: 3.0, po2: 1.25, po3: 6.0, tfci: 9.5, tfciPrimary: 4.75}
  channels:
    - {type: dch, id: 1, ttiMs: 10, coding: turbo, crcBits: 24, rateMatchingAttribute: 100,
       formats: [{blocks: 1, blockBits: 320}]}
  combinations: [{tfci: 0, tfi: [0]}]
  split:
    type: hard
    field2Bits: 4
    channels:
      - {type: dsch, id: 9, ttiMs: 80, coding: conv-1/2, crcBits: 8, rateMatchingAttribute: 1,
         formats: [{blocks: 2, blockBits: null, rlcBits: 144}]}
    channelsComplete: false
    combinations: null
compressedMode:
  - {id: 1, active: true, startCfn: 200, startSlot: 4, gapSlots: [7, 3], gapDistanceSlots: 45, patternFrames: 12,
     repetitions: 30, uplinkMethod: sf/2, downlinkMethod: scheduling, frameType: B}
  - {id: 2, active: false, startSlot: 0, gapSlots: [5], patternFrames: 2, downlinkMethod: puncturing}
common:
  prach:
    - physical:
        mode: tdd384
        modulation: qpsk
        tfciCodeLength: 16
        puncturingLimit: 0.8
        autonomousSpreadingFactor: true
        timeslots:
          - {number: 2, burstType: 3, tfci: true, tpcBits: 2, midambles: 8, midamble: 5,
             codes: [{spreadingFactor: 4, code: 1}]}
      channels:
        - {type: rach, id: 1, dynamicTti: true, coding: none, crcBits: 0, rateMatchingAttribute: 7,
           formats: [{blocks: 1, blockBits: 400, ttiMs: 10}]}
      combinations: [{tfci: 1, ctfc: 0}]
    - {physical: null, channels: [], channelsComplete: false, combinations: null}
  sccpch:
    - physical:
        mode: tdd128
        modulation: 8psk
        tfciCodeLength: 24
        repetition: {period: 8, length: 4, offset: 2}
        timeslots:
          - {number: 4, tfci: true, modulation: 8psk, ssTpcSymbols: sixteen-over-sf, additionalSsTpcCodes: 1,
             codes: [{spreadingFactor: 16, code: 3}, {spreadingFactor: 16, code: 4}]}
      channels:
        - {type: pch, id: 5, ttiMs: 20, coding: none, crcBits: 0, rateMatchingAttribute: 9,
           formats: [{blocks: 1, blockBits: 240}]}
        - {type: fach, id: 2, ttiMs: 10, coding: none, crcBits: 0, rateMatchingAttribute: 9,
           formats: [{blocks: 1, blockBits: 120}]}
      combinations: [{tfci: 1, ctfc: 0}]
