# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCDs with a controller of the HD44780 family

maintainers:
  - Textlcd maintainers <maintainers@users.noreply.textlcd.example>

description: |
  A dot-matrix text panel of up to four rows, wired in one of three ways:
  - to GPIO lines, if the node has data-gpios;
  - to the ST7032's own I2C port, if that controller's node is on an I2C bus;
  - to a PCF8574 or PCF8574A expander (a "backpack"), if any other is.

  An alias textlcdN gives the display the number N.

properties:
  compatible:
    description:
      The controller. For an unmarked one use hit,hd44780u, which stands for
      the slowest of the family. hit,hd44780 means the same chip, but
      hit,hd44780.yaml describes it too, with fewer properties.
    enum:
      - hit,hd44780
      - hit,hd44780u
      - samsung,ks0066
      - samsung,ks0072
      - sitronix,st7032

  reg:
    description:
      0x20 to 0x27 for a PCF8574, 0x38 to 0x3f for a PCF8574A, 0x3e for an ST7032.
    maxItems: 1

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7, lowest first.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E, or on a panel with two controllers that of the top two rows
      - description: E of the controller of the rows below

  rs-gpios:
    description: RS, which is high for data and low for an instruction.
    maxItems: 1

  rw-gpios:
    description: R/W. Absent if the pin is tied to ground.
    maxItems: 1

  backlight-gpios:
    description: The line that switches the backlight on.
    maxItems: 1

  reset-gpios:
    description: The controller's reset input, such as the ST7032's XRESET.
    maxItems: 1

  vdd-supply:
    description: The supply of the panel's logic.

  display-width-chars:
    description: Number of visible columns.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description:
      Number of rows. On a backpack, three or four rows of more than 24 columns
      without hit,four-line-mode mean two controllers, with the second one's E
      on the expander pin that is otherwise R/W.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description: Number of cells of display memory that a row has, visible or not.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  hit,backpack-pins:
    description:
      The expander pins, all different, of RS, R/W, E, the backlight and DB4 to
      DB7, in that order. The default is <0 1 2 3 4 5 6 7>.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 8
    maxItems: 8
    items:
      minimum: 0
      maximum: 7

  hit,backlight-active-low:
    description: The backpack's backlight is lit while its expander pin is low.
    type: boolean

  hit,oscillator-hz:
    description:
      The controller's actual clock, by which its execution times scale. If
      absent, the slowest that the controller may have is assumed.
    minimum: 50000
    maximum: 2000000

  hit,read-enable:
    description:
      R/W is wired, and the host tolerates the voltage that the panel drives
      onto the data lines. A 5 V panel damages 3.3 V inputs when it is read.
    type: boolean

  hit,split-line:
    description:
      The panel's single row is two lines of the controller side by side, as on
      most 16x1 panels.
    type: boolean

  hit,four-line-mode:
    description:
      One controller drives four separate lines, as on 24x4 panels, once DB0 of
      Function Set is 1. Rows then start at 0x00, 0x20, 0x40 and 0x60.
    type: boolean

  hit,row-offsets:
    description:
      The display memory address of each row, or of each half of a split line,
      for a panel that departs from the usual layout of its size.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 4
    items:
      minimum: 0
      maximum: 0x7f

  hit,character-rom:
    description:
      The controller's built-in character set. ascii stands for the characters
      that all of them share. The default is a00, and ascii for the ST7032.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, 0b, cyrillic, ascii]

  hit,cgram-glyphs:
    description: Number of definable characters that the controller has.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0
    maximum: 8
    default: 8

  hit,boot-message:
    description:
      UTF-8 text to show from start-up until there is other text. A backslash
      followed by n is a newline too.
    $ref: /schemas/types.yaml#/definitions/string

  hit,shutdown-message:
    description:
      Text, in the same form, to leave on the panel at reboot and power-off. If
      absent, the panel is left blank and dark.
    $ref: /schemas/types.yaml#/definitions/string

  sitronix,booster:
    description:
      Double the supply to drive the glass. For a supply of 2.7 V to 3.5 V only.
    type: boolean

  sitronix,contrast:
    description: The contrast field. The default is 32 with the booster, else 36.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0
    maximum: 63

  sitronix,follower-ratio:
    description:
      The Rab field, which selects a gain of 1, 1.25, 1.5, 1.8, 2, 2.5, 3 or
      3.75 for the drive voltage. The default is 4 with the booster, else 1.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0
    maximum: 7

  sitronix,quarter-bias:
    description: The glass wants a bias of 1/4 instead of 1/5.
    type: boolean

  sitronix,frame-rate:
    description:
      The F field, which selects from about 120 (0) to about 350 (7) frames a
      second.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0
    maximum: 7
    default: 4

required:
  - compatible
  - display-width-chars
  - display-height-chars

allOf:
  # GPIO lines, or else I2C
  - if:
      required:
        - data-gpios
    then:
      properties:
        reg: false
        hit,backpack-pins: false
        hit,backlight-active-low: false
      required:
        - enable-gpios
        - rs-gpios
      dependencies:
        hit,read-enable: [rw-gpios]
    else:
      properties:
        enable-gpios: false
        rs-gpios: false
        rw-gpios: false
      required:
        - reg

  - if:
      properties:
        compatible:
          contains:
            const: sitronix,st7032
    then:
      properties:
        hit,backpack-pins: false
        hit,backlight-active-low: false
        hit,four-line-mode: false
      # Its I2C port cannot be read.
      dependencies:
        hit,read-enable: [data-gpios]
    else:
      properties:
        sitronix,booster: false
        sitronix,contrast: false
        sitronix,follower-ratio: false
        sitronix,quarter-bias: false
        sitronix,frame-rate: false
      # A backpack switches the backlight itself.
      dependencies:
        backlight-gpios: [data-gpios]

  - if:
      properties:
        display-height-chars:
          enum: [1, 2]
    then:
      properties:
        enable-gpios:
          maxItems: 1

  # More cells than one controller has addresses for
  - if:
      properties:
        display-width-chars:
          minimum: 33
        display-height-chars:
          minimum: 3
    then:
      properties:
        enable-gpios:
          minItems: 2

  # A backpack that drives two controllers has no pin left for R/W.
  - if:
      properties:
        display-width-chars:
          minimum: 25
        display-height-chars:
          minimum: 3
        hit,four-line-mode: false
    then:
      dependencies:
        hit,read-enable: [data-gpios]

  - if:
      required:
        - hit,split-line
    then:
      properties:
        display-height-chars:
          const: 1

  - if:
      required:
        - hit,four-line-mode
    then:
      properties:
        display-width-chars:
          maximum: 32
        display-height-chars:
          const: 4

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    // 40x4 on GPIO lines, 4-bit
    display {
        compatible = "hit,hd44780u";
        display-width-chars = <40>;
        display-height-chars = <4>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>, <&gpio 16 GPIO_ACTIVE_HIGH>;
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        backlight-gpios = <&gpio 12 GPIO_ACTIVE_HIGH>;
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        // 20x4 behind an mjkdz backpack
        display@20 {
            compatible = "hit,hd44780u";
            reg = <0x20>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            hit,backpack-pins = <6 5 4 7 0 1 2 3>;
            hit,backlight-active-low;
            hit,character-rom = "a02";
            hit,shutdown-message = "Safe to\nswitch off";
        };

        // 8x2 ST7032 at 3.3 V
        display@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            display-width-chars = <8>;
            display-height-chars = <2>;
            reset-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
            vdd-supply = <&vcc_3v3>;
            sitronix,booster;
            sitronix,contrast = <40>;
        };
    };
