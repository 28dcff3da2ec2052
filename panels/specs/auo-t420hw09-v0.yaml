# yaml-language-server: $schema=../panel.schema.json
# A model-labelled transcription of the datasheet. It has not been tried on a real panel.
format: 1
vendor: AUO
model: T420HW09 V0
datasheet: { date: 2011-02-23, status: preliminary }

display:
  resolution: { width: 1920, height: 1080 }
  active_area: { width: 930.24, height: 523.26, unit: mm }
  pixel_pitch: { width: 0.4845, height: 0.4845, unit: mm }
  diagonal: 42.02 in
  technology: a-Si TFT
  arrangement: RGB vertical stripe
  normally: black
  surface: anti-glare, hardness 3H
  haze: 2 percent
  orientation: no rotate function

interface:
  kind: lvds
  links: 2
  formats:
    - { mapping: vesa, bits: 8, when: { LVDS_SEL: high } }
    - { mapping: jeida, bits: 8, when: { LVDS_SEL: low } }
  differential_voltage: { min: 200, typ: 400, max: 600, unit: mV }
  threshold_high: { min: 100, max: 300, unit: mV }
  threshold_low: { min: -300, max: -100, unit: mV }
  common_mode: { min: 1.1, typ: 1.25, max: 1.4, unit: V }
  spread_spectrum:
    deviation: { min: -3, max: 3, unit: percent }
    frequency: { min: 30, max: 200, unit: kHz }
  input_margin:
    85MHz: { min: -0.4, max: 0.4, unit: ns }
    65MHz: { min: -0.5, max: 0.5, unit: ns }

straps:
  LVDS_SEL: { open: high }

supplies:
  vdd:
    voltage: { min: 10.8, typ: 12, max: 13.2, unit: V }
    absolute: { min: -0.3, max: 14, unit: V, note: for 50 ms }
    current: { typ: 1.15, unit: A, note: white picture }
    power: { typ: 12.18, unit: W, note: white picture }
    inrush: { typ: 3, unit: A, note: with a rise time of 400 us }

logic:
  high: { min: 2.7, max: 3.3, unit: V }
  low: { min: 0, max: 0.6, unit: V }
  absolute: { min: -0.3, max: 4, unit: V, note: for 50 ms }

connectors:
  lcd:
    part: 187059-51221
    pin_count: 51
    pins:
      1-6: { role: reserved }
      7: { name: LVDS_SEL, role: strap }
      8-10: { role: not_connected }
      11: { role: ground }
      12-13: { name: CH1_0, role: lvds, link: 1, lane: 0 }
      14-15: { name: CH1_1, role: lvds, link: 1, lane: 1 }
      16-17: { name: CH1_2, role: lvds, link: 1, lane: 2 }
      18: { role: ground }
      19-20: { name: CH1_CLK, role: lvds, link: 1, lane: clock }
      21: { role: ground }
      22-23: { name: CH1_3, role: lvds, link: 1, lane: 3 }
      24-25: { name: CH1_4, role: lvds, link: 1, lane: 4 }
      26-27: { role: reserved }
      28-29: { name: CH2_0, role: lvds, link: 2, lane: 0 }
      30-31: { name: CH2_1, role: lvds, link: 2, lane: 1 }
      32-33: { name: CH2_2, role: lvds, link: 2, lane: 2 }
      34: { role: ground }
      35-36: { name: CH2_CLK, role: lvds, link: 2, lane: clock }
      37: { role: ground }
      38-39: { name: CH2_3, role: lvds, link: 2, lane: 3 }
      40-41: { name: CH2_4, role: lvds, link: 2, lane: 4 }
      42-43: { role: reserved }
      44-46: { role: ground }
      47: { role: not_connected }
      48-51: { name: VDD, role: supply, rail: vdd }

modes:
  60hz: # DE only
    clock: { min: 50, typ: 74.25, max: 82, unit: MHz }
    frame_rate: { min: 47, typ: 60, max: 63, unit: Hz }
    line_rate: { min: 60, typ: 67.5, max: 73, unit: kHz }
    horizontal:
      unit: clocks
      active: 960
      total: { min: 1030, typ: 1100, max: 1325 }
      blanking: { min: 70, typ: 140, max: 365 }
    vertical:
      active: 1080
      total: { min: 1090, typ: 1125, max: 1480 }
      blanking: { min: 10, typ: 45, max: 400 }

backlight: # an open cell: t3 and t4 order the user's own backlight
  kind: external

power_sequence:
  t1: { from: vdd.on, to: vdd.up, min: 0.4, max: 30, unit: ms }
  t2: { from: vdd.up, to: video.on, min: 0.1, max: 150, unit: ms }
  t3: { from: video.on, to: backlight.on, min: 450, unit: ms }
  t4: { from: backlight.off, to: video.off, min: 0, unit: ms, note: At 0 a residual pattern may show. }
  t5: { from: video.off, to: vdd.off, min: 0, unit: ms }
  t6: { from: vdd.off, to: vdd.down, note: The board decides how long. The fall must be smooth. }
  t7: { from: vdd.down, to: vdd.on, min: 500, unit: ms }
  t8: { from: vdd.up, to: straps.on, min: 10, max: 50, unit: ms }
  t9: { from: straps.off, to: vdd.off, min: 0, unit: ms }
  straps_first: { from: straps.on, to: video.on, min: 0, unit: ms }

environment:
  operating_temperature: { min: 0, max: 50, unit: C }
  storage_temperature: { min: -20, max: 60, unit: C }
  surface_temperature: { max: 65, unit: C }
  wet_bulb_temperature: { max: 39, unit: C }
  operating_humidity: { min: 10, max: 90, unit: percent, note: no condensation }
  storage_humidity: { min: 10, max: 90, unit: percent, note: no condensation }

optical:
  luminance: { min: 320, typ: 400, unit: cd/m2 }
  luminance_variation: { max: 1.33 }
  contrast: { min: 3200, typ: 4000 }
  response_time: { typ: 6.5, unit: ms, note: grey to grey }
  gamut: { typ: 72, unit: percent, note: of NTSC }
  chromaticity:
    red: { x: 0.630, y: 0.330 }
    green: { x: 0.320, y: 0.620 }
    blue: { x: 0.150, y: 0.040 }
    white: { x: 0.280, y: 0.290 }
    tolerance: 0.03
  viewing_angle: { left: 89 deg, right: 89 deg, up: 89 deg, down: 89 deg, at_contrast: 10 }

mechanical:
  outline: { width: 954.246, height: 545.77, unit: mm }

precautions:
  - Keep overshoot and undershoot within 200 mV. Larger spikes upset the circuits.
  - The panel radiates at high frequencies. Suppressing that, as by grounding and shielding, is up to the product.
  - Give the product enough cooling to keep the panel within its temperature ratings.
  - A quick change of temperature can leave condensation, which harms the polarizer and the contacts.
  - A picture that stands still for long may leave a ghost.
  - Static discharge harms the panel. Ground yourself, and keep your fingers off the interface pins.

caveats:
  - kind: inferred
    at: interface.links
    why: Channel 1 is taken to carry the first pixel, since T460HW03 V5 names its pins RO, read as odd.
  - kind: inferred
    at: interface.formats
    why: The panel has 8 bits a colour, yet each link has a fifth pair. No 10-bit format is listed here.
  - kind: inferred
    at: interface.formats
    why: >-
      The figures with the LVDS bit order are not in the text. NS (read as VESA) and JEIDA are taken to be the
      usual mappings, as in Linux's lvds-data-mapping.yaml.
  - kind: erratum
    at: interface.threshold_high.min
    printed: +10 0
    why: The text splits the number over two cells.
  - kind: erratum
    at: interface.threshold_low.min
    printed: 300
    why: The minus sign stands in the cell before.
  - kind: missing
    at: interface.skew
    why: A note names a skew margin between the pairs, but the text has no value for it.
  - kind: erratum
    at: supplies.vdd.power
    printed: 12.18
    why: 12 V at 1.15 A are 13.8 W. Both figures are kept as printed; plan for the higher.
  - kind: inferred
    at: power_sequence
    why: >-
      The figure that defines the symbols is not in the text, so the events of t1 to t7 are deduced. The notes
      under the table describe t4 and t6. Linux's three delays for AUO P320HVN03 fit t2, t3 and t7. Nothing
      confirms t1 or t5.
  - { kind: inferred, at: power_sequence.t8, why: Its events are deduced. No source confirms them. }
  - { kind: inferred, at: power_sequence.t9, why: Its events are deduced. No source confirms them. }
  - kind: inferred
    at: power_sequence.straps_first
    why: Not a row of the table. The straps select the video format, so they are set first. No source confirms it.
  - kind: inferred
    at: optical
    why: An open cell gives no light. The datasheet's figures are those of the module T420HW09 V1.
  - { kind: erratum, at: optical.luminance.min, why: The text has this value in the cell of the symbol. }
  - kind: erratum
    at: optical.chromaticity
    why: The text splits most coordinates over two cells. They are joined here.
  - { kind: missing, at: mechanical.weight, why: The datasheet states none. }
