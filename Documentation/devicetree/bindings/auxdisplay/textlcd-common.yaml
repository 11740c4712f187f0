# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of HD44780-family character displays

maintainers:
  - textlcd maintainers <maintainers@users.noreply.textlcd.example>

description:
  What a display has however it is connected.

properties:
  pwms:
    description:
      A period of 0 stands for 200 Hz on the backlight and 20 kHz on the
      contrast, which reaches pin 3 through a low-pass filter. Both stop
      during system suspend.
    minItems: 1
    maxItems: 2

  pwm-names:
    minItems: 1
    maxItems: 2
    items:
      enum: [backlight, contrast]

  vdd-supply: true

  label:
    description: A name for people, of up to 31 bytes.

  display-width-chars:
    description: Visible columns.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  display-height-chars:
    description: Visible rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      How far after rows 0 and 1 the rows 2 and 3 start in display RAM. By
      default they follow at once.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  clock-frequency:
    description:
      The slowest that the controller's oscillator may run. The default is 190 kHz,
      but 350 kHz on an ST7032.
    minimum: 10000
    maximum: 350000

  default-brightness:
    description: Of the backlight, in percent.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 100
    default: 100

  hit,split-row:
    description: The single row is wired as two lines, the second on the right.
    type: boolean

  hit,row-addresses:
    description: Where each row starts in its controller's display RAM.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 4
    items:
      maximum: 0x67

  hit,rom:
    description:
      The character ROM; ascii uses only the cells that all ROMs share. The
      default is the module's, or else a00. A WS0010 has several, and is
      switched to its Russian one for cyrillic, else to its Japanese one.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, st7066-0b, cyrillic, st7032, ascii]

  hit,default-contrast:
    description: In percent of hit,contrast-range-microvolt, or of an ST7032's own range.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 100
    default: 50

  hit,contrast-range-microvolt:
    description:
      The voltages between which pin 3 stays. The default is 1.5 V and 0 V, but
      2 V and 3 V on the CFAP1602A, which allows nothing outside them.
    items:
      - description: at contrast 0
      - description: at contrast 100

  hit,pwm-high-microvolt:
    description: The high level of the contrast PWM.
    minimum: 1000000
    maximum: 5500000
    default: 3300000

  hit,boot-text:
    description:
      Shown until the first change, and left on the display at a restart. It is
      wrapped, and cut if too long.
    $ref: /schemas/types.yaml#/definitions/string
    default: textlcd

  hit,power-off-text:
    description: Left on the display at a halt or power-off, wrapped and cut likewise.
    $ref: /schemas/types.yaml#/definitions/string

  hit,power-off-light:
    description:
      The light stays on for the text that is left, as a negative display cannot
      be read without it.
    type: boolean

  hit,overflow:
    description: What becomes of text that passes the right edge.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [clip, wrap, scroll, wide]
    default: clip

  hit,raw-mode:
    description: Bytes are ROM codes by default, not UTF-8.
    type: boolean

  hit,refresh-ms:
    description:
      How often all is sent again, against noise; 0 is never. The default is
      5000, but 0 on a PLED, OLED or VFD.
    maximum: 86400000

  hit,idle-ms:
    description:
      How long after the last change the light goes out, or a PLED, OLED or VFD
      goes blank; 0 is never.
    maximum: 86400000
    default: 0

  hit,index:
    description:
      The display's number. The probe fails if another display or driver has
      it. By default it is the first that is free.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63

dependencies:
  pwms: [pwm-names]

allOf:
  - if:
      properties:
        hit,refresh-ms:
          minimum: 1
    then:
      properties:
        hit,refresh-ms:
          minimum: 100

additionalProperties: true
