// SPDX-License-Identifier: GPL-2.0
/*
 * A panel behind a PCF8574, asked directly.
 *
 * The chip only pulls down. A pin that it leaves high reads as the panel drives it.
 */
#include <stddef.h>
#include <unistd.h>

#include "backpack.h"
#include "files.h"
#include "smbus.h"

#define PINS		8
#define ALL_HIGH	0xff
#define SURVEYS		8

#define CURSOR_RIGHT	0x14
#define TWO_LINES	0x28
#define SET_ADDRESS	0x80

/* Longer than a clear and the first step of initialising; than any other instruction. */
#define LONG_WAIT_US	5000
#define SHORT_WAIT_US	200

enum { RS, RW, E, DB4 };

struct port {
	int fd;
	const char *map;
	unsigned char spare;
};

/* The pins that the panel was seen to pull low, and those whose rise made it do so. */
struct survey {
	unsigned char data;
	unsigned char gates;
};

static unsigned char pin(const struct port *port, int signal)
{
	return 1 << (port->map[signal] - '0');
}

static unsigned char data_pins(const struct port *port, unsigned int nibble)
{
	unsigned char pins = 0;

	for (int i = 0; i < 4; i++)
		pins |= nibble >> i & 1 ? pin(port, DB4 + i) : 0;
	return pins;
}

/* E may be high, as at power-on. If it falls now, that ends a read, which changes nothing. */
static struct port open_port(int fd, const char *map, bool spare_high)
{
	struct port port = { fd, map, spare_high ? ALL_HIGH : 0 };
	unsigned char reading = pin(&port, RS) | pin(&port, RW) | data_pins(&port, 0xf);

	port.spare &= ~(reading | pin(&port, E));
	smbus_put(fd, reading | port.spare);
	return port;
}

static void write_nibble(const struct port *port, unsigned int nibble)
{
	unsigned char levels = port->spare | data_pins(port, nibble);

	smbus_put(port->fd, levels);
	smbus_put(port->fd, levels | pin(port, E));
	smbus_put(port->fd, levels);
	usleep(SHORT_WAIT_US);
}

static unsigned int read_nibble(const struct port *port)
{
	unsigned char levels = port->spare | data_pins(port, 0xf) | pin(port, RW);
	unsigned int nibble = 0;
	int seen;

	smbus_put(port->fd, levels);
	smbus_put(port->fd, levels | pin(port, E));
	seen = smbus_get(port->fd);
	smbus_put(port->fd, levels);

	for (int i = 0; i < 4; i++)
		nibble |= !!(seen & pin(port, DB4 + i)) << i;
	return nibble;
}

static void send(const struct port *port, unsigned char instruction)
{
	write_nibble(port, instruction >> 4);
	write_nibble(port, instruction & 0xf);
}

static unsigned int read_address(const struct port *port)
{
	unsigned int high = read_nibble(port);

	return high << 4 | read_nibble(port);
}

/* Two crossed wires would give an address back as it was sent, so let the panel add one. */
static bool counts(const struct port *port)
{
	/* These exist with one, two and four lines, and use each wire. */
	static const unsigned char addresses[] = { 0x11, 0x22, 0x44, 0x08 };
	bool right = true;

	for (size_t i = 0; right && i < sizeof(addresses); i++) {
		send(port, SET_ADDRESS | addresses[i]);
		send(port, CURSOR_RIGHT);
		right = read_address(port) == addresses[i] + 1U;
	}
	smbus_put(port->fd, port->spare);
	return right;
}

bool backpack_answers(int fd, const char *map, bool spare_high)
{
	struct port port = open_port(fd, map, spare_high);

	return counts(&port);
}

bool backpack_fits(int fd, const char *map)
{
	/* With the spare pin high, a map that takes RS for it fails. */
	struct port port = open_port(fd, map, true);

	/* The datasheets' initialisation by instruction, after whatever a wrong map has sent. */
	usleep(LONG_WAIT_US);
	write_nibble(&port, 3);
	usleep(LONG_WAIT_US);
	write_nibble(&port, 3);
	write_nibble(&port, 3);
	write_nibble(&port, 2);
	send(&port, TWO_LINES);
	return counts(&port);
}

/* With all pins high the panel gives data; with RS low, its status. Either is two strobes. */
static void look(int fd, int low, int gate, struct survey *survey)
{
	unsigned char open = ALL_HIGH & ~(1 << low), shut = open & ~(1 << gate);

	smbus_put(fd, shut);
	for (int strobe = 0; strobe < 2; strobe++) {
		int before = smbus_get(fd), pulled;

		smbus_put(fd, open);
		pulled = before & ~smbus_get(fd);
		smbus_put(fd, shut);
		if (before >= 0 && pulled) {
			survey->data |= pulled;
			survey->gates |= 1 << gate;
		}
	}
}

static struct survey take_survey(int fd)
{
	struct survey survey = { };
	int round = 0;

	do {
		for (int low = 0; low < PINS; low++)
			for (int gate = 0; gate < PINS; gate++)
				if (gate != low)
					look(fd, low, gate, &survey);
	} while (survey.gates && __builtin_popcount(survey.data) < 4 && ++round < SURVEYS);
	return survey;
}

/* Tries each way of giving the pins that are left to the signals from this one on. */
static bool complete(int fd, const struct survey *survey, char *map, int signal, unsigned int left)
{
	unsigned int allowed = left;

	if (signal == MAPPED_PINS)
		return !(left & survey->data) && backpack_fits(fd, map);
	if (signal < DB4)
		allowed &= ~survey->data;
	if (signal == E)
		allowed &= survey->gates;

	for (int i = 0; i < PINS; i++) {
		map[signal] = '0' + i;
		if (allowed & 1 << i && complete(fd, survey, map, signal + 1, left & ~(1 << i)))
			return true;
	}
	return false;
}

const char *backpack_search(int fd)
{
	struct survey survey = take_survey(fd);
	char *map = format("%s", USUAL_MAP);

	return complete(fd, &survey, map, RS, ALL_HIGH) ? map : NULL;
}
