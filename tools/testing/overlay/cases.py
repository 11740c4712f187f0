# SPDX-License-Identifier: GPL-2.0-only
"""What each overlay parameter must do to a tree, and that it does nothing else.

A case is parameters and the difference they make: {path: {property: value}}, with None for a
property that goes. "&name" stands for a label of the base tree, or for a node the overlay adds.
"""

from collections.abc import Callable
from typing import Any

Change = dict[str, dict[str, Any]]

LCD = "/auxdisplay"
BACKPACK = "&i2c1/gpio@27"
OTHER_BUS = "/soc/i2c@7e205000"


def lines(chip: str, *pins: int, flags: int = 0) -> list[object]:
    return [item for pin in pins for item in (chip, pin, flags)]


def gpio(*pins: int, flags: int = 0) -> list[object]:
    return lines("&gpio", *pins, flags=flags)


def port(*pins: int, flags: int = 0) -> list[object]:
    return lines(BACKPACK, *pins, flags=flags)


def lcd(name: str, value: object) -> Change:
    return {LCD: {name: value}}


def pwm(backlight: int = 0, contrast: int = 0, flags: int = 0) -> Change:
    channel = {12: 0, 13: 1, 18: 0, 19: 1}
    function = {12: 4, 13: 4, 18: 2, 19: 2}
    change: Change = {
        LCD: {"pwms": [], "pwm-names": [], "pinctrl-0": [], "pinctrl-names": "default"},
        "&pwm": {"status": "okay", "#pwm-cells": 3}}
    node = change[LCD]
    for name, pin, polarity in ("backlight", backlight, flags), ("contrast", contrast, 0):
        if pin:
            group = f"&gpio/textlcd-{name}@{pin:x}"
            change[group] = {"brcm,pins": pin, "brcm,function": function[pin]}
            node["pwms"] += ["&pwm", channel[pin], 0, polarity]
            node["pwm-names"].append(name)
            node["pinctrl-0"].append(group)
    return change


def both(*changes: Change) -> Change:
    result: Change = {}
    for change in changes:
        for path, properties in change.items():
            result.setdefault(path, {}).update(properties)
    return result


def gpio_display(path: str = LCD) -> Change:
    return {path: {
        "compatible": "hit,hd44780u", "display-width-chars": 16, "display-height-chars": 2,
        "data-gpios": gpio(6, 13, 19, 26), "enable-gpios": gpio(21), "rs-gpios": gpio(20)}}


def i2c_display(path: str = LCD, bus: str = "&i2c1", address: int = 0x27) -> Change:
    chip = f"{bus}/gpio@{address:x}"
    return both(gpio_display(path), {
        path: {"data-gpios": lines(chip, 4, 5, 6, 7), "enable-gpios": lines(chip, 2),
               "rs-gpios": lines(chip, 0), "rw-gpios": lines(chip, 1),
               "backlight-gpios": lines(chip, 3)},
        bus: {"status": "okay"},
        chip: {"compatible": "nxp,pcf8574", "reg": address, "gpio-controller": [],
               "#gpio-cells": 2}})


RANGE = "hit,contrast-range-microvolt"
PLED = lcd("compatible", "crystalfontz,cfap1602a-y-jcs")

COMMON: dict[str, Change] = {
    "": {},
    "hd44780u": lcd("compatible", "hit,hd44780u"),
    "st7066u": lcd("compatible", "sitronix,st7066u"),
    "ws0010": lcd("compatible", "winstar,ws0010"),
    "pt6314": lcd("compatible", "ptc,pt6314"),
    "cfah1602b-ymi-jp": lcd("compatible", "crystalfontz,cfah1602b-ymi-jp"),
    "cfap1602a-y-jcs": PLED,
    "cfah1602d-yti-et": lcd("compatible", "crystalfontz,cfah1602d-yti-et"),
    "cfah1604b-tmi-et": both(lcd("compatible", "crystalfontz,cfah1604b-tmi-et"),
                             lcd("display-height-chars", 4)),
    "h1602b": lcd("compatible", "hit,h1602b"),
    "display_width=20": lcd("display-width-chars", 20),
    "display_height=4": lcd("display-height-chars", 4),
    "split_row display_height=1": both(lcd("hit,split-row", []), lcd("display-height-chars", 1)),
    "split_row=off": {},
    "rom=a02": lcd("hit,rom", "a02"),
    "clock_frequency=21000": lcd("clock-frequency", 21000),
    "stretch_ns=2000": lcd("hit,pulse-stretch-ns", 2000),
    "read_enable=off": {},
    "bl_pwm=12": pwm(backlight=12),
    "bl_pwm=13": pwm(backlight=13),
    "bl_pwm=18": pwm(backlight=18),
    "bl_pwm=19": pwm(backlight=19),
    "contrast_pwm=12": pwm(contrast=12),
    "contrast_pwm=13": pwm(contrast=13),
    "contrast_pwm=18": pwm(contrast=18),
    "contrast_pwm=19": pwm(contrast=19),
    "bl_pwm=18 contrast_pwm=13": pwm(backlight=18, contrast=13),
    "bl_pwm=19 contrast_pwm=12": pwm(backlight=19, contrast=12),
    "brightness=40": lcd("default-brightness", 40),
    "contrast=70": lcd("hit,default-contrast", 70),
    "contrast_uv0=900000": lcd(RANGE, [900000, 0]),
    "contrast_uv100=200000": lcd(RANGE, [1500000, 200000]),
    "contrast_uv0=900000 contrast_uv100=200000": lcd(RANGE, [900000, 200000]),
    "cfap1602a-y-jcs contrast_uv0=2200000": both(PLED, lcd(RANGE, [2200000, 3000000])),
    "cfap1602a-y-jcs contrast_uv100=2500000": both(PLED, lcd(RANGE, [2000000, 2500000])),
    r"boot_text=Hi\x2c\x20you\n21°C": lcd("hit,boot-text", "Hi, you\n21°C"),
    "boot_text=": lcd("hit,boot-text", ""),
    "off_text=Bye": lcd("hit,power-off-text", "Bye"),
    "off_light": lcd("hit,power-off-light", []),
    "label=front": lcd("label", "front"),
    "overflow=scroll": lcd("hit,overflow", "scroll"),
    "raw": lcd("hit,raw-mode", []),
    "refresh_ms=0": lcd("hit,refresh-ms", 0),
    "idle_ms=60000": lcd("hit,idle-ms", 60000),
    "index=0": lcd("hit,index", 0),
}

GPIO: dict[str, Change] = {
    "pin_d4=17": lcd("data-gpios", gpio(17, 13, 19, 26)),
    "pin_d5=17": lcd("data-gpios", gpio(6, 17, 19, 26)),
    "pin_d6=17": lcd("data-gpios", gpio(6, 13, 17, 26)),
    "pin_d7=17": lcd("data-gpios", gpio(6, 13, 19, 17)),
    "pin_en=17": lcd("enable-gpios", gpio(17)),
    "pin_rs=17": lcd("rs-gpios", gpio(17)),
    "pin_rw=17": lcd("rw-gpios", gpio(17)),
    "pin_rw=17 read_enable": both(lcd("rw-gpios", gpio(17)), lcd("hit,read-enable", [])),
    "pin_bl=17": lcd("backlight-gpios", gpio(17)),
    "pin_bl=17 bl_active_low": lcd("backlight-gpios", gpio(17, flags=1)),
    "bl_active_low": {},
    "bl_pwm=12 bl_active_low": pwm(backlight=12, flags=1),
    "bl_pwm=12 contrast_pwm=19 bl_active_low": pwm(backlight=12, contrast=19, flags=1),
    "no_panic_text": lcd("hit,no-panic-text", []),
    "pin_en2=16": lcd("enable-gpios", gpio(21, 16)),
    "pin_en=17 pin_en2=16": lcd("enable-gpios", gpio(17, 16)),
    "pin_d0=22": lcd("data-gpios", gpio(22, 255, 255, 255, 6, 13, 19, 26)),
    "pin_d1=22": lcd("data-gpios", gpio(255, 22, 255, 255, 6, 13, 19, 26)),
    "pin_d2=22": lcd("data-gpios", gpio(255, 255, 22, 255, 6, 13, 19, 26)),
    "pin_d3=22": lcd("data-gpios", gpio(255, 255, 255, 22, 6, 13, 19, 26)),
    "pin_d0=4 pin_d1=5 pin_d2=7 pin_d3=8 pin_d4=9 pin_d5=10 pin_d6=11 pin_d7=12":
        lcd("data-gpios", gpio(4, 5, 7, 8, 9, 10, 11, 12)),
}

I2C: dict[str, Change] = {
    "pin_d4=0 pin_d5=1 pin_d6=2 pin_d7=3 pin_en=4 pin_rw=5 pin_rs=6 pin_bl=7 bl_active_low":
        {LCD: {"data-gpios": port(0, 1, 2, 3), "enable-gpios": port(4), "rw-gpios": port(5),
               "rs-gpios": port(6), "backlight-gpios": port(7, flags=1)}},
    "read_enable": lcd("hit,read-enable", []),
    "no_rw pin_en=1 pin_en2=2": both(lcd("rw-gpios", None), lcd("enable-gpios", port(1, 2))),
    "no_bl": lcd("backlight-gpios", None),
    "no_bl=off": {},
    "no_bl bl_pwm=12 bl_active_low":
        both(lcd("backlight-gpios", None), pwm(backlight=12, flags=1)),
    "no_bl bl_pwm=12 contrast_pwm=19 bl_active_low":
        both(lcd("backlight-gpios", None), pwm(backlight=12, contrast=19, flags=1)),
}

PCF8574: dict[str, Change] = {
    "pin_map=mjkdz": lcd("hit,pin-map", "mjkdz"),
    "pin_d4=0 pin_d5=1 pin_d6=2 pin_d7=3 pin_en=4 pin_rw=5 pin_rs=6 pin_bl=7 bl_active_low":
        {LCD: {"hit,pin-d4": 0, "hit,pin-d5": 1, "hit,pin-d6": 2, "hit,pin-d7": 3,
               "hit,pin-enable": 4, "hit,pin-rw": 5, "hit,pin-rs": 6, "hit,pin-backlight": 7,
               "hit,backlight-active-low": []}},
    "bl_active_high": lcd("hit,backlight-active-high", []),
    "read_enable": lcd("hit,read-enable", []),
    "single_byte": lcd("hit,single-byte-transfers", []),
    "no_rw pin_en2=1": {LCD: {"hit,pin-rw": 255, "hit,pin-enable2": 1}},
    "no_rw=off no_bl=off": {},
    "no_bl bl_pwm=12 contrast_pwm=19 bl_active_low":
        both({LCD: {"hit,pin-backlight": 255, "hit,backlight-active-low": []}},
             pwm(backlight=12, contrast=19, flags=1)),
}

NATIVE: dict[str, Change] = {
    "pin_bl=4": lcd("backlight-gpios", gpio(4)),
    "pin_bl=4 bl_active_low": lcd("backlight-gpios", gpio(4, flags=1)),
    "bl_pwm=12 bl_active_low": pwm(backlight=12, flags=1),
}


def common(*unless: str) -> dict[str, Change]:
    """The common cases, but for those that have one of these words."""
    return {words: change for words, change in COMMON.items()
            if not any(word in words for word in unless)}


def client(compatible: str, address: int, change: Change, bus: str = "&i2c1") -> Change:
    """A display on an I2C bus, with a change in which LCD stands for its node."""
    node = {"reg": address, "display-width-chars": 16, "display-height-chars": 2}
    node |= change.get(LCD, {})
    if model := node.get("compatible"):
        node["hit,model"] = str(model).partition(",")[2]
    others = {path: properties for path, properties in change.items() if path != LCD}
    return both(others, {bus: {"status": "okay"},
                         f"{bus}/display@{address:x}": node | {"compatible": compatible}})


def client_cases(overlay: str, compatible: str, address: int,
                 own: dict[str, Change]) -> list[tuple[list[str], Change]]:
    own = own | {"i2c_frequency=400000": lcd("hit,i2c-frequency", 400000),
                 "index=3": lcd("hit,index", 3)}
    return [
        *(([f"{overlay} {words}"], client(compatible, address, change))
          for words, change in own.items()),
        ([f"{overlay} addr=0x3f"], client(compatible, 0x3f, {})),
        ([f"{overlay} i2c-path={OTHER_BUS}"], client(compatible, address, {}, "&i2c0")),
    ]


def numbered(display: Callable[..., Change], index: int, **wiring: int) -> Change:
    return both(display(f"/lcd{index}", **wiring), {f"/lcd{index}": {"hit,index": index}})


MODELS = "hd44780u", "st7066u", "ws0010", "pt6314", "cfa", "h1602b"
NO_PINS = *MODELS, "stretch_ns", "read_enable"

# Lines of config.txt, "overlay parameter...", and all that they do to the base tree.
CASES = [
    *(([f"textlcd {words}"], both(gpio_display(), change))
      for words, change in (COMMON | GPIO).items()),
    *(([f"textlcd-i2c {words}"], both(i2c_display(), change))
      for words, change in (COMMON | I2C).items()),
    *(([f"textlcd index={index}"], numbered(gpio_display, index)) for index in range(1, 8)),
    (["textlcd-i2c addr=0x3f"], i2c_display(address=0x3f)),
    ([f"textlcd-i2c i2c-path={OTHER_BUS}"], i2c_display(bus="&i2c0")),
    (["textlcd", "textlcd-i2c index=1"], both(gpio_display(), numbered(i2c_display, 1))),
    (["textlcd-i2c", "textlcd-i2c index=1 addr=0x26"],
     both(i2c_display(), numbered(i2c_display, 1, address=0x26))),
    (["textlcd bl_pwm=12", "textlcd-i2c index=1 bl_pwm=19"],
     both(gpio_display(), pwm(backlight=12), numbered(i2c_display, 1),
          {path.replace(LCD, "/lcd1"): node for path, node in pwm(backlight=19).items()})),
    *client_cases("textlcd-pcf8574", "hit,hd44780-pcf8574", 0x27, COMMON | PCF8574),
    *client_cases("textlcd-aip31068", "i-core,aip31068", 0x3e,
                  common(*NO_PINS, "contrast") | NATIVE |
                  {"rgb=0x62": lcd("hit,rgb-address", 0x62),
                   "light=dfrobot-v1.1": lcd("hit,light", "dfrobot-v1.1")}),
    *client_cases("textlcd-st7032", "sitronix,st7032", 0x3e,
                  common(*NO_PINS, "contrast_") | NATIVE |
                  {"supply_5v": lcd("sitronix,supply-5v", [])}),
    (["textlcd-pcf8574", "textlcd-pcf8574 index=1 addr=0x26"],
     both(client("hit,hd44780-pcf8574", 0x27, {}),
          client("hit,hd44780-pcf8574", 0x26, lcd("hit,index", 1)))),
]

# What each overlay does with no parameter.
DEFAULTS = {lines[0].strip(): change for lines, change in CASES
            if len(lines) == len(lines[0].split()) == 1}

REFUSED = {
    "textlcd pin_e=5": "there is no parameter 'pin_e'",
    "textlcd pin_rs=twenty": "pin_rs: 'twenty' is not a 32-bit number",
    "textlcd bl_pwm=17": "bl_pwm: '17' is not one of 12, 13, 18, 19",
    "textlcd contrast_pwm=17": "contrast_pwm: '17' is not one of 12, 13, 18, 19",
    "textlcd index=8": "index: '8' is not one of 0,",
    r"textlcd boot_text=C:\q": "boot_text: a backslash must",
    "textlcd-i2c pin_d0=1": "there is no parameter 'pin_d0'",
    "textlcd-st7032 contrast_pwm=12": "there is no parameter 'contrast_pwm'",
    "textlcd-i2c i2c-path=/nowhere": "there is no node /nowhere",
}
