// SPDX-License-Identifier: GPL-2.0-only
/*
 * program WAY DEVICE ADDRESS STEP...: a program with display code of its own, as users have them.
 * It keeps the timing, so it also works with no driver. It shares nothing with lcdrun.
 *
 * WAY is a row of ways[]. For GPIO, ADDRESS is the number of data lines. A step is:
 *	=TEXT		write it
 *	iXX.., dXX..	send these instructions, or this data, in hexadecimal
 *	nX..		send these half bytes as instructions
 *	@AA,RRVV,..	set these registers to these values, in the chip at address AA
 *	wN		wait N milliseconds
 *	lN		put the light on or off
 *	eN		use these enable pins: 1, 2 or 3
 *	rN		do the remaining steps N times
 *	or a row of steps[]
 */

#include <err.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))
#define NC		(-1)
#define SENSOR		0x62
/* On the rig this line leads nowhere. */
#define RELAY_LINE	14

enum { RS = 8, RW, E, E2, LIGHT, PINS };

static const struct way {
	const char *name;
	void (*open)(void);
	void (*put)(unsigned int port);
	unsigned int (*get)(void);
	signed char pin[PINS];
	bool light_is_low;
} *way;

static const char *device;
static int fd, address, width = 4, enables = 1;
static bool light = true;

static void call(unsigned long request, const void *argument)
{
	if (ioctl(fd, request, argument) < 0)
		err(1, "ioctl %#lx", request);
}

static void open_bus(void)
{
	fd = open(device, O_RDWR);
	if (fd < 0)
		err(1, "%s", device);
}

static void open_chip(void)
{
	open_bus();
	call(I2C_SLAVE, (void *)(long)address);
}

static void send(const unsigned char *bytes, int length)
{
	if (write(fd, bytes, length) != length)
		err(1, "write");
}

static union i2c_smbus_data smbus(int direction, int command, int size, union i2c_smbus_data data)
{
	call(I2C_SMBUS, &(struct i2c_smbus_ioctl_data){ direction, command, size, &data });
	return data;
}

static void set_register(int reg, int value)
{
	smbus(I2C_SMBUS_WRITE, reg, I2C_SMBUS_BYTE_DATA, (union i2c_smbus_data){ value });
}

static unsigned int get_register(int reg)
{
	return smbus(I2C_SMBUS_READ, reg, I2C_SMBUS_BYTE_DATA, (union i2c_smbus_data){}).byte;
}

static void put_write(unsigned int port)
{
	send(&(unsigned char){ port }, 1);
}

static unsigned int get_read(void)
{
	unsigned char port;

	if (read(fd, &port, 1) != 1)
		err(1, "read");
	return port;
}

static void put_smbus(unsigned int port)
{
	smbus(I2C_SMBUS_WRITE, port, I2C_SMBUS_BYTE, (union i2c_smbus_data){});
}

static unsigned int get_smbus(void)
{
	return smbus(I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, (union i2c_smbus_data){}).byte;
}

/* The chip takes the command for levels too. */
static void put_block(unsigned int port)
{
	smbus(I2C_SMBUS_WRITE, port, I2C_SMBUS_I2C_BLOCK_DATA,
	      (union i2c_smbus_data){ .block = { 2, port, port } });
}

static unsigned int move_byte(int flags, unsigned char byte)
{
	struct i2c_msg message = { address, flags, 1, &byte };

	call(I2C_RDWR, &(struct i2c_rdwr_ioctl_data){ &message, 1 });
	return byte;
}

static void put_rdwr(unsigned int port)
{
	move_byte(0, port);
}

static unsigned int get_rdwr(void)
{
	return move_byte(I2C_M_RD, 0);
}

static void open_mcp23008(void)
{
	open_chip();
	set_register(0x00, 0);
}

static void put_mcp23008(unsigned int port)
{
	set_register(0x09, port);
}

/* Port A has five keys with pull-ups. */
static void open_plate(void)
{
	open_chip();
	send((unsigned char []){ 0x00, 0x1f, 0x00 }, 3);
	set_register(0x0c, 0x1f);
}

/* The light is red. */
static void put_plate(unsigned int port)
{
	smbus(I2C_SMBUS_WRITE, 0x12, I2C_SMBUS_WORD_DATA,
	      (union i2c_smbus_data){ .word = port | 0x180 });
}

/* The first line of the request is a relay's. */
static int offsets_of_lines(__u32 *offsets)
{
	int count = 0;

	width = address;
	offsets[count++] = RELAY_LINE;
	for (int pin = 8 - width; pin < PINS; pin++)
		if (way->pin[pin] != NC)
			offsets[count++] = way->pin[pin];
	return count;
}

static struct gpio_v2_line_request lines = { .config.flags = GPIO_V2_LINE_FLAG_OUTPUT };
static struct gpiohandle_request handle = { .flags = GPIOHANDLE_REQUEST_OUTPUT };

static void open_v2(void)
{
	open_bus();
	lines.num_lines = offsets_of_lines(lines.offsets);
	call(GPIO_V2_GET_LINE_IOCTL, &lines);
	fd = lines.fd;
}

static void put_v2(unsigned int port)
{
	struct gpio_v2_line_values values = { .mask = ~0ULL };

	for (unsigned int i = 0; i < lines.num_lines; i++)
		values.bits |= ((port | 1 << RELAY_LINE) >> lines.offsets[i] & 1) << i;
	call(GPIO_V2_LINE_SET_VALUES_IOCTL, &values);
}

static void open_v1(void)
{
	open_bus();
	handle.lines = offsets_of_lines(handle.lineoffsets);
	call(GPIO_GET_LINEHANDLE_IOCTL, &handle);
	fd = handle.fd;
}

static void put_v1(unsigned int port)
{
	struct gpiohandle_data data = {};

	for (unsigned int i = 0; i < handle.lines; i++)
		data.values[i] = (port | 1 << RELAY_LINE) >> handle.lineoffsets[i] & 1;
	call(GPIOHANDLE_SET_LINE_VALUES_IOCTL, &data);
}

#define FOUR_BITS(...)	{ NC, NC, NC, NC, __VA_ARGS__ }
#define BACKPACK	FOUR_BITS(4, 5, 6, 7, 0, 1, 2, NC, 3)
#define RIG_LINES	{ 0, 1, 2, 3, 4, 5, 6, 7, 8, NC, 10, 11, 12 }

static const struct way ways[] = {
	{ "write", open_chip, put_write, get_read, BACKPACK },
	{ "smbus", open_chip, put_smbus, get_smbus, BACKPACK },
	{ "block", open_chip, put_block, get_smbus, BACKPACK },
	{ "rdwr", open_bus, put_rdwr, get_rdwr, BACKPACK },
	{ "mjkdz", open_chip, put_write, get_read, FOUR_BITS(0, 1, 2, 3, 6, 5, 4, NC, 7), true },
	{ "40x4", open_chip, put_write, NULL, FOUR_BITS(4, 5, 6, 7, 0, NC, 2, 1, 3) },
	{ "mcp23008", open_mcp23008, put_mcp23008, NULL, FOUR_BITS(3, 4, 5, 6, 1, NC, 2, NC, 7) },
	{ "plate", open_plate, put_plate, NULL, FOUR_BITS(12, 11, 10, 9, 15, 14, 13, NC, 6), 1 },
	{ "native", open_chip },
	{ "gpio1", open_v1, put_v1, NULL, RIG_LINES },
	{ "gpio2", open_v2, put_v2, NULL, RIG_LINES },
};

static void set_pins(unsigned int pins)
{
	unsigned int port = 0;

	pins |= (light != way->light_is_low) << LIGHT;
	for (int pin = 0; pin < PINS; pin++)
		if (pins >> pin & 1 && way->pin[pin] != NC)
			port |= 1 << way->pin[pin];
	way->put(port);
}

/* Returns the upper data lines, if this is a read. */
static unsigned int strobe(unsigned int pins)
{
	unsigned int port = 0, data = 0;

	set_pins(pins);
	set_pins(pins | enables << E);
	if (pins >> RW & 1)
		port = way->get();
	else if (!strncmp(way->name, "gpio", 4))
		usleep(2);
	set_pins(pins);
	for (int pin = 4; pin < 8; pin++)
		data |= (port >> way->pin[pin] & 1) << pin;
	return data;
}

static void send_byte(bool data, unsigned char byte)
{
	if (!way->put) {
		send((unsigned char []){ data ? 0x40 : 0x80, byte }, 2);
	} else if (width == 8) {
		strobe(data << RS | byte);
	} else {
		strobe(data << RS | (byte & 0xf0));
		strobe(data << RS | (byte << 4 & 0xf0));
	}
	if (!data && byte < 4)
		usleep(2500);
	else if (!strncmp(way->name, "gpio", 4))
		usleep(70);
}

static void send_half(unsigned int half)
{
	strobe(half << 4);
	usleep(5000);
}

static void init(void)
{
	usleep(50000);
	for (int i = 0; way->put && i < (width == 4 ? 4 : 3); i++)
		send_half(i < 3 ? 3 : 2);
	send_byte(false, way->put && width == 4 ? 0x28 : 0x38);
	send_byte(false, 0x0c);
	send_byte(false, 0x06);
	send_byte(false, 0x01);
}

static void print_read(bool data)
{
	unsigned int high = strobe(data << RS | 1 << RW | 0xf0);

	printf("%02x\n", high | strobe(data << RS | 1 << RW | 0xf0) >> 4);
}

static void print_status(void)
{
	print_read(false);
}

static void print_data(void)
{
	print_read(true);
}

static void read_half_a_status(void)
{
	strobe(1 << RW | 0xf0);
}

static void print_keys(void)
{
	printf("%02x\n", ~get_register(0x12) & 0x1f);
}

/* Count up in a register of another chip, on the same descriptor and in each way. */
static void use_sensor(void)
{
	static unsigned char count;
	unsigned char reg = 3, value = 0;
	struct i2c_msg messages[] = { { SENSOR, 0, 1, &reg }, { SENSOR, I2C_M_RD, 1, &value } };

	call(I2C_SLAVE, (void *)SENSOR);
	send((unsigned char []){ reg, ++count }, 2);
	printf("%u %u ", get_read(), get_register(reg));
	call(I2C_SLAVE, (void *)(SENSOR + 1));
	printf("%zd %m ", write(fd, &reg, 1));
	call(I2C_SLAVE, (void *)(long)address);
	call(I2C_RDWR, &(struct i2c_rdwr_ioctl_data){ messages, 2 });
	printf("%u\n", value);
}

static void write_to_other_chip(const char *text)
{
	unsigned char pair[2];
	long chip = strtol(text, NULL, 16);

	call(I2C_SLAVE, (void *)chip);
	while ((text = strchr(text, ',')) && sscanf(++text, "%2hhx%2hhx", pair, pair + 1) == 2)
		send(pair, 2);
	call(I2C_SLAVE, (void *)(long)address);
}

static void become_daemon(void)
{
	if (daemon(0, 0))
		err(1, "daemon");
}

static void go_on_in_child(void)
{
	int status;

	if (fork() > 0 && wait(&status) > 0)
		exit(status != 0);
}

static void reopen(void)
{
	close(fd);
	way->open();
}

static void say_ready(void)
{
	puts("ready");
}

static const struct {
	const char *name;
	void (*run)(void);
} steps[] = {
	{ "init", init }, { "status", print_status }, { "data", print_data },
	{ "keys", print_keys }, { "sensor", use_sensor },
	{ "daemon", become_daemon }, { "fork", go_on_in_child }, { "reopen", reopen },
	{ "ready", say_ready }, { "half", read_half_a_status },
};

static void run_step(const char *step)
{
	const char *rest = step + 1;
	unsigned int value;

	for (unsigned int i = 0; i < COUNT(steps); i++)
		if (!strcmp(step, steps[i].name))
			return steps[i].run();

	if (*step == '=') {
		while (*rest)
			send_byte(true, *rest++);
	} else if (*step == 'i' || *step == 'd') {
		for (; *rest && sscanf(rest, "%2x", &value) == 1; rest += 2)
			send_byte(*step == 'd', value);
	} else if (*step == 'n') {
		for (; sscanf(rest, "%1x", &value) == 1; rest++)
			send_half(value);
	} else if (*step == '@') {
		write_to_other_chip(rest);
	} else if (*step == 'w') {
		usleep(atoi(rest) * 1000);
	} else if (*step == 'e') {
		enables = atoi(rest);
	} else if (*step == 'l') {
		light = atoi(rest);
		if (way->put)
			set_pins(0);
	} else {
		errx(2, "%s is no step", step);
	}
}

static void *run_steps(void *list)
{
	pthread_t thread;

	for (char **step = list; *step; step++) {
		if (!strcmp(*step, "thread")) {
			pthread_create(&thread, NULL, run_steps, step + 1);
			pthread_join(thread, NULL);
			break;
		}
		if (**step == 'r' && atoi(*step + 1)) {
			for (int i = 0; i < atoi(*step + 1); i++)
				run_steps(step + 1);
			break;
		}
		run_step(*step);
	}
	return NULL;
}

int main(int argc, char **argv)
{
	for (unsigned int i = 0; argc > 3 && i < COUNT(ways); i++)
		if (!strcmp(argv[1], ways[i].name))
			way = &ways[i];
	if (!way)
		errx(2, "usage: program WAY DEVICE ADDRESS STEP...");
	setlinebuf(stdout);
	device = argv[2];
	address = strtol(argv[3], NULL, 0);
	way->open();
	run_steps(argv + 4);
	return 0;
}
