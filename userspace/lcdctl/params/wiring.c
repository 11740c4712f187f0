// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "util/report.h"
#include "wiring.h"

static const enum param wiring_params[WIRING_PINS] = {
	PARAM_D0, PARAM_D1, PARAM_D2, PARAM_D3, PARAM_D4, PARAM_D5, PARAM_D6, PARAM_D7,
	[TEXTLCD_PIN_RS] = PARAM_RS,
	[TEXTLCD_PIN_RW] = PARAM_RW,
	[TEXTLCD_PIN_E] = PARAM_EN,
	[TEXTLCD_PIN_E2] = PARAM_EN2,
	[PIN_BACKLIGHT] = PARAM_BL,
};

const char *wiring_pin_name(unsigned int pin)
{
	return parameters[wiring_params[pin]].name;
}

void wiring_parse(struct wiring *wiring, const char *text, enum connection connection)
{
	struct params *params = &wiring->params;

	if (strlen(text) >= sizeof(wiring->words))
		misuse("the wiring is too long; keep it under %zu bytes", sizeof(wiring->words));
	*params = (struct params) { .connection = connection, .local = true };
	params_parse(params, strcpy(wiring->words, text));
	params_imply(params);
	params_check(params);

	params_to_config(params, &wiring->config);
	for (unsigned int pin = 0; pin < WIRING_PINS; pin++)
		wiring->line[pin] = params_number(params, wiring_params[pin]);
	wiring->chip = params->text[PARAM_CHIP];
	wiring->keep = params->text[PARAM_KEEP];
	wiring->light_active_low = params_is_on(params, PARAM_BL_ACTIVE_LOW);
	wiring->overflow = params->text[PARAM_OVERFLOW] ? params->number[PARAM_OVERFLOW] :
							  TEXTLCD_OVERFLOW_CLIP;
}
