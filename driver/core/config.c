// SPDX-License-Identifier: GPL-2.0-only

#include "config.h"

#define TEXTLCD_ADDRESSES	0x80

void textlcd_config_init(struct textlcd_config *config, const struct textlcd_model *model)
{
	*config = (struct textlcd_config) {
		.model = model,
		.label = "",
		.columns = model->columns,
		.rows = model->rows,
		.chips = 1,
		.bus_width = model->family->no_data_lines ? 0 : 4,
		.rom = model->rom,
		.clock_hz = model->family->timing->slowest_hz,
		.capabilities = model->capabilities,
	};
}

bool textlcd_config_one_line(const struct textlcd_config *config)
{
	return config->rows == 1 && !config->split_row;
}

bool textlcd_address_exists(unsigned int address, bool one_line)
{
	if (one_line)
		return address < TEXTLCD_RAM_CELLS;
	return (address & ~TEXTLCD_LINE_2) < TEXTLCD_LINE_CELLS;
}

unsigned int textlcd_cell_chip(const struct textlcd_config *config, unsigned int cell)
{
	return cell / config->columns * config->chips / config->rows;
}

static unsigned int textlcd_row_address(const struct textlcd_config *config, unsigned int row)
{
	unsigned int line_start = row % 2 * TEXTLCD_LINE_2;

	if (config->row_addresses)
		return config->row_address[row];
	if (row < 2 || config->chips == 2)
		return line_start;
	return line_start + (config->buffer_width ?: config->columns);
}

unsigned int textlcd_cell_address(const struct textlcd_config *config, unsigned int cell)
{
	unsigned int column = cell % config->columns;
	unsigned int half = config->columns / 2;

	if (config->split_row && column >= half)
		column += TEXTLCD_LINE_2 - half;
	return textlcd_row_address(config, cell / config->columns) + column;
}

/* Does every cell have an address that exists, and that no other cell has? */
static bool textlcd_layout_fits(const struct textlcd_config *config)
{
	bool used[TEXTLCD_MAX_CHIPS][TEXTLCD_ADDRESSES] = {};

	for (unsigned int row = 0; row < config->row_addresses; row++)
		if (config->row_address[row] >= TEXTLCD_ADDRESSES)
			return false;

	for (unsigned int cell = 0; cell < config->columns * config->rows; cell++) {
		unsigned int address = textlcd_cell_address(config, cell);
		unsigned int chip = textlcd_cell_chip(config, cell);

		if (!textlcd_address_exists(address, textlcd_config_one_line(config)) ||
		    used[chip][address])
			return false;
		used[chip][address] = true;
	}
	return true;
}

static const char *textlcd_check_size(const struct textlcd_config *config)
{
	const struct textlcd_model *model = config->model;

	if (config->columns < 1 || config->columns > TEXTLCD_MAX_COLUMNS)
		return "display-width-chars must be 1 to 64";
	if (config->rows < 1 || config->rows > TEXTLCD_MAX_ROWS)
		return "display-height-chars must be 1 to 4";
	if (model->columns && config->columns != model->columns)
		return "display-width-chars must be this module's width, or absent";
	if (model->rows && config->rows != model->rows)
		return "display-height-chars must be this module's height, or absent";
	if (!config->bus_width && config->columns * config->rows > TEXTLCD_RAM_CELLS)
		return "display-width-chars times display-height-chars must be at most 80";
	if (config->chips != 1 && (config->chips != 2 || config->rows != 4))
		return "enable-gpios must have 1 entry, or 2 on a display of 4 rows";
	if (config->rows > 1 && config->columns > TEXTLCD_LINE_CELLS)
		return "display-width-chars must be 1 to 40 with more than one row";
	if (config->rows > 2 && config->chips == 1 && config->columns > TEXTLCD_LINE_CELLS / 2)
		return "enable-gpios must have 2 entries for 4 rows of more than 20 cells";
	return NULL;
}

static const char *textlcd_check_layout(const struct textlcd_config *config)
{
	if (config->split_row && (config->rows != 1 || config->columns % 2))
		return "hit,split-row needs one row of an even width";
	if (config->buffer_width > TEXTLCD_MAX_COLUMNS)
		return "internal-buffer-width must be 1 to 64";
	if (config->row_addresses && config->row_addresses != config->rows)
		return "hit,row-addresses must have one entry for each row";
	if (textlcd_layout_fits(config))
		return NULL;
	if (config->row_addresses)
		return "hit,row-addresses must keep the rows apart, within 0x00-0x27 and 0x40-0x67";
	return "internal-buffer-width must be from the display's width to 40 less that width";
}

const char *textlcd_config_check(const struct textlcd_config *config)
{
	bool no_data_lines = config->model->family->no_data_lines;
	const char *problem;

	if (no_data_lines && config->bus_width)
		return "hit,model must be a controller with data lines, not one that speaks I2C";
	if (!no_data_lines && config->bus_width != 4 && config->bus_width != 8)
		return "data-gpios must have 4 or 8 entries";
	if (config->clock_hz < TEXTLCD_CLOCK_MIN_HZ || config->clock_hz > TEXTLCD_CLOCK_MAX_HZ)
		return "clock-frequency must be 10000 to 350000";
	if (config->stretch_ns > TEXTLCD_STRETCH_MAX_NS)
		return "hit,pulse-stretch-ns must be 0 to 100000";

	problem = textlcd_check_size(config);
	if (problem)
		return problem;
	return textlcd_check_layout(config);
}
