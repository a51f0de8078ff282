# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCDs with a controller of the HD44780 family

maintainers:
  - Textlcd maintainers <maintainers@users.noreply.textlcd.example>

description: |
  A dot-matrix text panel of up to four rows, wired in one of four ways:
  - to GPIO lines, if the node has data-gpios;
  - to SPI, if it has rs-gpios without them;
  - to the controller's own I2C port, if that has one and the node has no
    hit,expander;
  - else to an I2C expander (a "backpack").

  An alias textlcdN gives the display the number N. The words that
  hit,character-rom, hit,expander and hit,light-chip take may be in any letter
  case.

properties:
  compatible:
    description:
      The controller. For an unmarked one use hit,hd44780u, whose waits suit
      the usual clones. hit,hd44780 is the same chip, but belongs to
      hit,hd44780.yaml and has only the properties listed there.
    enum:
      - hit,hd44780u
      - samsung,ks0066
      - samsung,ks0072
      - sitronix,st7032
      - sitronix,st7036
      - winstar,ws0010
      - wxicore,aip31068

  reg:
    description:
      The chip select on SPI. On I2C, 0x20 to 0x27 for a PCF8574, an MCP23008
      or an MCP23017, 0x38 to 0x3f for a PCF8574A, 0x3c to 0x3f for an ST7036,
      and 0x3e for an ST7032 or an AiP31068.
    maxItems: 1

  spi-max-frequency:
    description: The controllers take no more than 3 MHz, whatever is given here.

  spi-cpha: true

  spi-cpol: true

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

  pwms:
    description: The output that dims the backlight.
    maxItems: 1

  leds:
    description:
      The LEDs of another device that make up the backlight. Each has a color.
      Red, green and blue ones make a colour light, others a plain one.
    $ref: /schemas/types.yaml#/definitions/phandle-array
    minItems: 1
    maxItems: 18
    items:
      maxItems: 1

  hit,light-chip:
    description: |
      The backlight's chip, on a module that has it beside the controller's own
      I2C port, where it has no node of its own for leds to name:
      - pca9633, colour, at 0x60
      - sgm31323, colour, at 0x30
      - dfrobot-rgb2, the unmarked colour chip of DFRobot's V2.0 module, at 0x2d
      - sn3193, one colour, at 0x6b
    $ref: /schemas/types.yaml#/definitions/string
    pattern: '(?i)^(pca9633|sgm31323|dfrobot-rgb2|sn3193)$'

  hit,light-address:
    description: The I2C address of hit,light-chip, if it is not the usual one.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0x08
    maximum: 0x77

  hit,light-max-microamp:
    description:
      The most current that the light of an sn3193 may get. The chip is given the
      highest of 5, 10, 17.5, 30 and 42 mA that is no more.
    minimum: 5000
    default: 42000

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

  hit,expander:
    description:
      The I2C expander that the panel is behind, pcf8574 (also for the
      PCF8574A), mcp23008 or mcp23017. A controller with no I2C port of its own
      has pcf8574 by default.
    $ref: /schemas/types.yaml#/definitions/string
    pattern: '(?i)^(pcf8574|mcp23008|mcp23017)$'

  hit,backpack-pins:
    description: |
      The expander pins, all different, of RS, R/W, E, the backlight and DB4 to
      DB7, in that order. On an MCP23017, A0 is 0 and B0 is 8, and all but the
      backlight are on one port. The defaults are:
      - pcf8574: <0 1 2 3 4 5 6 7>
      - mcp23008: <1 0 2 7 3 4 5 6>, with R/W tied to ground, as on Adafruit's
        backpack
      - mcp23017: Adafruit's RGB plate, with its three colours and five buttons.
        A5 is pulled low while a colour is on, which lights SainSmart's copy.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 8
    maxItems: 8
    items:
      minimum: 0
      maximum: 15

  hit,backlight-active-low:
    description: The backpack's backlight is lit while its expander pin is low.
    type: boolean

  hit,oscillator-hz:
    description:
      The controller's actual clock, by which its execution times scale. If
      absent, the waits suit the datasheets. Some old modules are slower than
      those allow, and need about 120000 here, or else hit,read-enable.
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
      that all of them share. The default is ascii for the ST7032, st7032
      for the ST7036, ws-japanese for the WS0010, and else a00. On a WS0010 the
      ws- names also select one of its four tables, of which the two western
      ones need 8-bit wiring.
    $ref: /schemas/types.yaml#/definitions/string
    pattern: '(?i)^(a00|a02|0b|cyrillic|ascii|st7032|ws-(japanese|russian|western[12]))$'

  hit,cgram-glyphs:
    description:
      Number of definable characters that the controller has. Some ST7032 modules
      have six, so if this is absent the last two of that chip are best avoided.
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

  hit,keep-at-shutdown:
    description:
      At reboot and power-off, leave the text and the backlight as they are. This
      outranks hit,shutdown-message.
    type: boolean

  sitronix,booster:
    description:
      Double the supply to drive the liquid crystal. For a supply of 2.7 V to 3.5 V only.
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
    description: The panel needs a bias of 1/4 instead of 1/5.
    type: boolean

  sitronix,frame-rate:
    description:
      The ST7032's F field, which selects from about 120 (0) to about 350 (7)
      frames a second.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0
    maximum: 7
    default: 4

required:
  - compatible
  - display-width-chars
  - display-height-chars

dependencies:
  hit,light-address: ['hit,light-chip']
  hit,light-max-microamp: ['hit,light-chip']
  # SPI mode 0 or 3
  spi-cpha: [spi-cpol]
  spi-cpol: [spi-cpha]

allOf:
  # GPIO lines, or else a bus
  - if:
      required:
        - data-gpios
    then:
      properties:
        reg: false
      required:
        - enable-gpios
        - rs-gpios
      dependencies:
        hit,read-enable: [rw-gpios]
    else:
      properties:
        enable-gpios: false
        rw-gpios: false
      required:
        - reg

  # SPI
  - if:
      properties:
        data-gpios: false
      required:
        - rs-gpios
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
      properties:
        hit,read-enable: false
      required:
        - spi-max-frequency
    else:
      properties:
        spi-max-frequency: false
        spi-cpha: false
        spi-cpol: false

  # Not I2C
  - if:
      required:
        - rs-gpios
    then:
      properties:
        hit,expander: false
        hit,backpack-pins: false
        hit,backlight-active-low: false

  # The controller's own I2C port, which cannot be read
  - if:
      properties:
        compatible:
          contains:
            enum:
              - sitronix,st7032
              - sitronix,st7036
              - wxicore,aip31068
        rs-gpios: false
        hit,expander: false
    then:
      properties:
        hit,backpack-pins: false
        hit,backlight-active-low: false
        hit,read-enable: false
    else:
      properties:
        hit,light-chip: false

  - if:
      properties:
        hit,expander:
          pattern: '(?i)^mcp23017$'
      required:
        - hit,expander
    then:
      properties:
        hit,backpack-pins:
          anyOf:
            - items:
                - maximum: 7
                - maximum: 7
                - maximum: 7
                - maximum: 15
                - maximum: 7
                - maximum: 7
                - maximum: 7
                - maximum: 7
            - items:
                - minimum: 8
                - minimum: 8
                - minimum: 8
                - minimum: 0
                - minimum: 8
                - minimum: 8
                - minimum: 8
                - minimum: 8
    else:
      properties:
        hit,backpack-pins:
          items:
            maximum: 7

  # Adafruit's backpack ties R/W to ground.
  - if:
      properties:
        hit,expander:
          pattern: '(?i)^mcp23008$'
      required:
        - hit,expander
    then:
      dependencies:
        hit,read-enable: ['hit,backpack-pins']

  # One backlight at most; it replaces an expander's own.
  - if:
      required:
        - backlight-gpios
    then:
      properties:
        pwms: false
        leds: false
        hit,light-chip: false

  - if:
      required:
        - pwms
    then:
      properties:
        leds: false
        hit,light-chip: false

  - if:
      required:
        - leds
    then:
      properties:
        hit,light-chip: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - sitronix,st7032
              - sitronix,st7036
    then:
      properties:
        hit,four-line-mode: false
    else:
      properties:
        sitronix,booster: false
        sitronix,contrast: false
        sitronix,follower-ratio: false
        sitronix,quarter-bias: false
        sitronix,frame-rate: false
      # No other controller has an SPI port.
      dependencies:
        rs-gpios: [data-gpios]

  - if:
      properties:
        compatible:
          contains:
            const: sitronix,st7036
    then:
      properties:
        sitronix,frame-rate: false
        display-height-chars:
          maximum: 3

  - if:
      properties:
        compatible:
          contains:
            const: sitronix,st7036
        display-height-chars:
          const: 3
    then:
      properties:
        display-width-chars:
          maximum: 16

  - if:
      properties:
        compatible:
          contains:
            const: wxicore,aip31068
    then:
      properties:
        data-gpios: false
        hit,expander: false
        hit,four-line-mode: false

  - if:
      properties:
        compatible:
          contains:
            const: winstar,ws0010
    then:
      properties:
        hit,four-line-mode: false

  - if:
      properties:
        compatible:
          contains:
            const: winstar,ws0010
        hit,character-rom:
          pattern: '(?i)^ws-western'
      required:
        - hit,character-rom
    then:
      properties:
        data-gpios:
          minItems: 8
      required:
        - data-gpios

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

  - |
    #include <dt-bindings/leds/common.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        // 16x2 AiP31068 whose colour light has a driver of its own
        display@3e {
            compatible = "wxicore,aip31068";
            reg = <0x3e>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            leds = <&red>, <&green>, <&blue>;
        };

        led-controller@60 {
            compatible = "nxp,pca9633";
            reg = <0x60>;
            #address-cells = <1>;
            #size-cells = <0>;

            blue: led@0 {
                reg = <0>;
                color = <LED_COLOR_ID_BLUE>;
            };

            green: led@1 {
                reg = <1>;
                color = <LED_COLOR_ID_GREEN>;
            };

            red: led@2 {
                reg = <2>;
                color = <LED_COLOR_ID_RED>;
            };
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        // 16x3 ST7036 at 3.3 V, with a dimmed light
        display@0 {
            compatible = "sitronix,st7036";
            reg = <0>;
            spi-max-frequency = <1000000>;
            display-width-chars = <16>;
            display-height-chars = <3>;
            rs-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            pwms = <&pwm 0 1000000 0>;
            sitronix,booster;
            sitronix,contrast = <18>;
            sitronix,follower-ratio = <6>;
        };
    };
