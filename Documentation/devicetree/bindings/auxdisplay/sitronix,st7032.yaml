# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character displays whose controller speaks I2C itself

maintainers:
  - textlcd maintainers <maintainers@users.noreply.textlcd.example>

description:
  These controllers have the HD44780's instructions, and take each after a
  control byte. They are never read. A display has at most 80 cells.

properties:
  compatible:
    enum:
      - i-core,aip31068
      - sitronix,st7032

  reg:
    maxItems: 1

  backlight-gpios:
    maxItems: 1

  hit,i2c-frequency:
    description:
      The bus's clock in hertz, which this does not set. The default is what the
      adapter's node says, or else 100 kHz.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1000
    maximum: 3400000

  hit,light:
    description:
      The board, if its backlight has a chip of its own on the same bus. That
      chip has no node. Each colour of an RGB board becomes an LED.
    $ref: /schemas/types.yaml#/definitions/string
    enum:
      - dfrobot-rgb-v2  # an unnamed chip at 0x2d
      - dfrobot-v1.0    # a PCA9633 at 0x60
      - dfrobot-v1.1    # an SN3193 at 0x6b
      - grove-rgb-v5    # an SGM31323 at 0x30
      - waveshare       # an SN3193 at 0x6b

  hit,rgb-address:
    description:
      The same for a PCA9633 at this address, with blue, green and red on its
      first three outputs. It is ignored beside hit,light.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0x08
    maximum: 0x77

  sitronix,supply-5v:
    description: The display runs on 5 V, so its voltage booster stays off.
    type: boolean

required:
  - compatible
  - reg
  - display-width-chars
  - display-height-chars

allOf:
  - $ref: textlcd-common.yaml#

  - if:
      properties:
        compatible:
          const: i-core,aip31068
    then:
      properties:
        sitronix,supply-5v: false

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            display-width-chars = <8>;
            display-height-chars = <2>;
            hit,default-contrast = <60>;
        };
    };
