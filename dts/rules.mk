# SPDX-License-Identifier: GPL-2.0-only

DTC ?= dtc
OVERLAYS := $(BUILD)/textlcd.dtbo $(BUILD)/textlcd-i2c.dtbo

overlays: $(OVERLAYS) ## the Raspberry Pi overlays

# A pin group has a unit address but no reg, and one parameter is called label.
$(BUILD)/%.dtbo: dts/%.dts dts/textlcd-common.dtsi
	@mkdir -p $(@D)
	$(DTC) -I dts -O dtb -Wno-unit_address_vs_reg -Wno-label_is_string -o $@ $<

.PHONY: overlays
