# yaml-language-server: $schema=../panel.schema.json
# A model-labelled transcription of the datasheet. It has not been tried on a real panel.
format: 1
vendor: AUO
model: T315HW04 V6
datasheet: { revision: "0.3", date: 2010-02-05, status: final }

display:
  resolution: { width: 1920, height: 1080 }
  active_area: { width: 698.4, height: 392.85, unit: mm }
  pixel_pitch: { width: 0.36375, height: 0.36375, unit: mm }
  diagonal: 31.55 in
  technology: a-Si TFT, 8 bits with FRC
  arrangement: RGB vertical stripe
  normally: black
  surface: anti-glare, hardness 3H
  haze: 11 percent

interface:
  kind: lvds
  links: 2
  formats:
    - { mapping: vesa, bits: 8, when: { LVDS_SEL: high } }
    - { mapping: jeida, bits: 10, when: { LVDS_SEL: low } }
  differential_voltage: { min: 200, typ: 400, max: 600, unit: mV }
  threshold_high: { max: 100, unit: mV }
  threshold_low: { min: -100, unit: mV }
  common_mode: { min: 0.6, typ: 1.2, max: 1.8, unit: V }
  skew: { min: -500, max: 500, unit: ps }

straps:
  LVDS_SEL: { open: high }
  FR_SEL: { open: low }

supplies:
  vdd:
    voltage: { min: 10.8, typ: 12, max: 13.2, unit: V }
    absolute: { min: -0.3, max: 14, unit: V, note: for 50 ms }
    current: { typ: 1.57, max: 1.94, unit: A, note: white picture }
    power: { typ: 18.84, max: 23.3, unit: W, note: white picture }
    inrush: { max: 4, unit: A, note: with a rise time of 400 us }
    ripple: { max: 1200, unit: mV }
  vddb:
    voltage: { min: 21.6, typ: 24, max: 26.4, unit: V }
    current: { min: 2.54, typ: 2.79, max: 3.04, unit: A, note: at full brightness }
    power: { min: 61, typ: 67, max: 73, unit: W, note: at full brightness }
    inrush: { max: 3.3, unit: A, note: with a rise time of 20 ms }
    dip: { max: 10, unit: ms }

logic:
  high: { min: 2.7, max: 3.3, unit: V }
  low: { min: 0, max: 0.6, unit: V }
  absolute: { min: -0.3, max: 4, unit: V, note: for 50 ms }

connectors:
  lcd:
    part: 187059-51221
    pin_count: 51
    pins:
      1-5: { name: VDD, role: supply, rail: vdd }
      6: { role: reserved }
      7-9: { role: ground }
      10-11: { name: CH1_0, role: lvds, link: 1, lane: 0 }
      12-13: { name: CH1_1, role: lvds, link: 1, lane: 1 }
      14-15: { name: CH1_2, role: lvds, link: 1, lane: 2 }
      16: { role: ground }
      17-18: { name: CH1_CLK, role: lvds, link: 1, lane: clock }
      19: { role: ground }
      20-21: { name: CH1_3, role: lvds, link: 1, lane: 3 }
      22-23: { name: CH1_4, role: lvds, link: 1, lane: 4 }
      24: { role: ground }
      25-26: { name: CH2_0, role: lvds, link: 2, lane: 0 }
      27-28: { name: CH2_1, role: lvds, link: 2, lane: 1 }
      29-30: { name: CH2_2, role: lvds, link: 2, lane: 2 }
      31: { role: ground }
      32-33: { name: CH2_CLK, role: lvds, link: 2, lane: clock }
      34: { role: ground }
      35-36: { name: CH2_3, role: lvds, link: 2, lane: 3 }
      37-38: { name: CH2_4, role: lvds, link: 2, lane: 4 }
      39: { role: ground }
      40: { name: SCL, role: scl }
      41: { name: SDA, role: sda }
      42: { name: LVDS_SEL, role: strap }
      43-45: { role: not_connected }
      46-50: { role: reserved }
      51: { name: FR_SEL, role: strap }
  backlight:
    part: CI0114M1HRL-NH
    pin_count: 14
    pins:
      1-5: { name: VDDB, role: supply, rail: vddb }
      6-10: { name: BLGND, role: ground }
      11: { name: DET, role: output }
      12: { name: VBLON, role: input }
      13: { name: VDIM, role: input, note: Open gives 100 %. Leave it open when PDIM is used. }
      14: { name: PDIM, role: input, note: Open gives 100 %. Leave it open when VDIM is used. }

modes:
  60hz:
    when: { FR_SEL: low }
    clock: { min: 70.875, typ: 74.25, max: 76, unit: MHz }
    frame_rate: { min: 59.5, typ: 60, max: 60.5, unit: Hz }
    line_rate: { min: 66, typ: 67.5, max: 72, unit: kHz }
    horizontal: &horizontal
      unit: clocks
      active: 960
      total: { min: 1050, typ: 1100, max: 1150 }
      blanking: { min: 90, typ: 140, max: 190 }
      front_porch: { min: 5, typ: 44, max: 180 }
      sync: { min: 5, typ: 22, max: 180 }
      back_porch: { min: 5, typ: 74, max: 180 }
      polarity: positive
    vertical: &vertical
      active: 1080
      total: { min: 1100, typ: 1125, max: 1200 }
      blanking: { min: 20, typ: 45, max: 120 }
      front_porch: { min: 1, typ: 4, max: 110 }
      sync: { min: 2, typ: 5, max: 110 }
      back_porch: { min: 1, typ: 36, max: 110 }
      polarity: positive
  50hz:
    when: { FR_SEL: high }
    clock: { min: 59.5, typ: 61.88, max: 65, unit: MHz }
    frame_rate: { min: 49.5, typ: 50, max: 50.5, unit: Hz }
    line_rate: { min: 56.25, typ: 56.25, max: 61.93, unit: kHz }
    horizontal: *horizontal
    vertical: *vertical

backlight:
  kind: ccfl
  supply: vddb
  count: { typ: 4, note: U-shaped }
  power: { min: 61, typ: 67, max: 73, unit: W }
  life: { min: 50000, unit: h }
  frequency: { min: 53, typ: 55, max: 57, unit: kHz }
  enable:
    pin: VBLON
    active: high
    open: high
    high: { min: 3.3, max: 5.5, unit: V }
    low: { min: 0, max: 0.8, unit: V }
    current: { max: 1.5, unit: mA }
  fault:
    pin: DET
    active: high
    drive: open_collector
    low: { min: 0, max: 0.8, unit: V }
  pwm:
    pin: PDIM
    frequency: { min: 140, typ: 180, max: 240, unit: Hz }
    duty: { min: 10, max: 100, unit: percent, note: The lamps stay lit down to 5 %. }
    high: { min: 2, max: 3.3, unit: V }
    low: { min: 0, max: 0.8, unit: V }
    current: { max: 2, unit: mA }
  analog:
    pin: VDIM
    voltage: { min: 0, max: 3.3, unit: V, note: Full brightness is at 3.0 to 3.3 V. }
    duty: { min: 10, max: 100, unit: percent }
    current: { max: 2, unit: mA }

power_sequence:
  t1: { from: vdd.on, to: vdd.up, min: 0.4, max: 30, unit: ms }
  t2: { from: vdd.up, to: video.on, min: 0.1, max: 2000, unit: ms }
  t3: { from: video.on, to: backlight.on, min: 3400, unit: ms }
  t4: { from: backlight.off, to: video.off, min: 0, unit: ms, note: At 0 a residual pattern may show. }
  t5: { from: video.off, to: vdd.off, min: 0, unit: ms }
  t6: { from: vdd.off, to: vdd.down, note: The board decides how long. The fall must be smooth. }
  t7: { from: vdd.down, to: vdd.on, min: 500, unit: ms }
  t8: { from: vdd.up, to: bus.on, min: 2500, unit: ms }
  T1: { from: vddb.on, to: vddb.up, min: 20, unit: ms }
  T2: { from: vddb.up, to: dimming.on, min: 500, unit: ms }
  T3: { from: dimming.on, to: backlight.on, min: 250, unit: ms }
  T4: { from: backlight.off, to: dimming.off, min: 0, unit: ms }
  T5: { from: dimming.off, to: vddb.off, min: 1, unit: ms }

registers:
  bus:
    kind: i2c
    address: 0x72
    byte_order: big
    max_burst: 20
    command_gap: { min: 100, unit: ms }
  map:
    output:
      address: 0x1B
      access: write
      doc: Replaces the picture with black.
      fields:
        state: { bytes: 0, values: { normal: 0x00, black: 0x01 }, default: normal }
    memc:
      address: 0x79
      access: write
      doc: Motion estimation and compensation.
      fields:
        mode:
          bytes: 0
          values: { "on": 0x00, "off": 0x02, true_movie: 0x04, low_latency: 0x05 }
          default: "on"
          doc: The latency is about 170 ms (on), 16.7 ms (off), 80 ms (true movie, 5:5 pull-down) or 125 ms (low latency).
    demo:
      address: 0x65
      access: write
      doc: Limits MEMC to the left half of the screen, for comparison.
      fields:
        state: { bytes: 0-1, values: { "off": 0x0000, "on": 0x0004 }, default: "off" }
    osd:
      address: 0x59
      access: write
      doc: Switches the protection window for an on-screen display (OSD).
      fields:
        state: { bytes: 0, values: { "off": 0x00, "on": 0x04 }, default: "off" }
    osd_window:
      address: 0x23
      access: write
      doc: The size of the OSD window and the place of its top left corner, in pixels.
      requires: { osd.state: "on" }
      fields:
        width: { bytes: 0-1, min: 0, max: 1920, default: 0 }
        height: { bytes: 2-3, min: 0, max: 1080, default: 0 }
        x: { bytes: 4-5, min: 0, max: 1920, default: 0 }
        y: { bytes: 6-7, min: 0, max: 1080, default: 0 }
    osd_border:
      address: 0x25
      access: write
      doc: The border of the OSD window.
      requires: { osd.state: "on" }
      fields:
        left_right: { bytes: 0, bits: 6-0, default: 0, doc: Thickness in pixels. }
        top_bottom: { bytes: 1, bits: 6-0, default: 0, doc: Thickness in pixels. }
        red: { bytes: 2, default: 0 }
        green: { bytes: 3, default: 0 }
        blue: { bytes: 4, default: 0 }
    memc_level:
      address: 0x6E
      access: write
      doc: The strength of MEMC.
      requires: { memc.mode: "on" }
      fields:
        level: { bytes: 0, values: { middle: 0x01, strong: 0x02, weak: 0x03 }, default: middle }

environment:
  operating_temperature: { min: 0, max: 50, unit: C }
  storage_temperature: { min: -20, max: 60, unit: C }
  surface_temperature: { max: 65, unit: C }
  wet_bulb_temperature: { max: 39, unit: C }
  operating_humidity: { min: 10, max: 90, unit: percent, note: no condensation }
  storage_humidity: { min: 10, max: 90, unit: percent, note: no condensation }

optical:
  luminance: { min: 360, typ: 450, unit: cd/m2 }
  luminance_variation: { max: 1.3 }
  contrast: { min: 3200, typ: 4000 }
  response_time: { typ: 6.5, unit: ms, note: grey to grey }
  gamut: { typ: 72, unit: percent, note: of NTSC }
  chromaticity:
    red: { x: 0.64, y: 0.33 }
    green: { x: 0.29, y: 0.60 }
    blue: { x: 0.15, y: 0.06 }
    white: { x: 0.280, y: 0.290 }
    tolerance: 0.03
  viewing_angle: { left: 89 deg, right: 89 deg, up: 89 deg, down: 89 deg, at_contrast: 10 }

mechanical:
  outline: { width: 760.0, height: 450.0, depth: 46.9, unit: mm } # with the inverter
  bezel_opening: { width: 703.6, height: 398.3, unit: mm }
  weight: 5300 g

precautions:
  - Keep overshoot and undershoot within 200 mV. Larger spikes upset the circuits.
  - Switch the power off before you connect or disconnect the interface cable.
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
    why: >-
      The figures with the LVDS bit order are not in the text. NS (read as VESA) and JEIDA are taken to be the
      usual mappings, as in Linux's lvds-data-mapping.yaml.
  - kind: erratum
    at: interface.threshold_high.unit
    printed: 4
    why: The unit cells of both thresholds repeat a note's number. The row above is in mV.
  - kind: inferred
    at: straps
    why: A note names a MEMC_SEL pin, which the pin table lacks. It is taken not to exist.
  - kind: inferred
    at: supplies.vdd.ripple
    printed: 10 % of VCC
    why: Worked out for the typical 12 V.
  - kind: inferred
    at: supplies.vddb.dip
    printed: T6
    why: This row of the backlight sequence is read as the longest dip in VDDB. No source confirms that.
  - kind: erratum
    at: connectors.lcd.pins.51.name
    printed: FR_SELECT
    why: The table of hardware settings calls the same pin FR_SEL.
  - kind: erratum
    at: modes.60hz.clock.max
    printed: 80 to 86 MHz in a test condition
    why: That lies outside the timing table, whose 76 MHz governs.
  - kind: inferred
    at: modes.50hz.clock.typ
    why: 61.88 MHz is 61.875 rounded, so the typical frame rate comes out a little above 50 Hz.
  - kind: erratum
    at: modes.50hz.line_rate.min
    printed: 56.65
    why: The printed minimum lies above the typical 56.25 kHz, which is used in its place.
  - { kind: inferred, at: backlight.count, printed: 4U, why: Read as four U-shaped lamps. }
  - kind: inferred
    at: power_sequence
    why: >-
      The figure that defines the symbols is not in the text, so the events of t1 to t7 are deduced. The notes
      under the table describe t4 and t6. The rest are read as on P460HVN02.1. Nothing confirms t1, t2, t3, t5
      or t7 for this panel.
  - { kind: inferred, at: power_sequence.t8, why: Its events are deduced. No source confirms them. }
  - { kind: inferred, at: power_sequence.T1, why: Its events are deduced. No source confirms them. }
  - { kind: inferred, at: power_sequence.T2, why: Its events are deduced. No source confirms them. }
  - { kind: inferred, at: power_sequence.T3, why: Its events are deduced. No source confirms them. }
  - { kind: inferred, at: power_sequence.T4, why: Its events are deduced. No source confirms them. }
  - { kind: inferred, at: power_sequence.T5, why: Its events are deduced. No source confirms them. }
  - { kind: assumed, at: registers.bus.max_burst, why: None is stated. This is the limit of T460HW03 V5. }
  - { kind: assumed, at: registers.bus.command_gap, why: None is stated. This is the gap of T460HW03 V5. }
  - kind: assumed
    at: registers.bus.byte_order
    why: The datasheet does not say which byte of a 16-bit value comes first, and no public driver shows it.
  - kind: inferred
    at: registers.map.demo
    why: The table gives it two bytes, though the example of a single-byte command has its address. The table is followed.
  - kind: erratum
    at: registers.map.osd_border.address
    printed: 20
    why: The text gives the colour bytes a row of their own under 20. They belong to 0x25, as on T460HW03 V5.
  - kind: erratum
    at: registers.map.memc_level
    why: The text has a second, partial row for 0x6E. It is an echo of the first, and is left out.
