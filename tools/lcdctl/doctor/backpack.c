// SPDX-License-Identifier: GPL-2.0
/* Tells a panel that works, but shows nothing, from one that its backpack does not reach. */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../setup/boards.h"
#include "../system/backpack.h"
#include "../system/files.h"
#include "../system/smbus.h"
#include "checks.h"
#include "report.h"

#define SILENT	"the backpack answers but the panel does not"
#define WORKS	"the panel answers and works: if no text shows, turn the contrast knob"
#define QUIET_US 200000

struct wiring {
	const char *map;
	bool active_low;
};

static struct wiring wiring_of_node(const char *node)
{
	char *map = format("%s", USUAL_MAP);
	const char *cells;
	size_t size;

	if (strcmp(read_value(node, "compatible"), "textlcd,hd44780-pcf8574") ||
	    exists(node, "second-enable"))
		return (struct wiring){ };
	cells = read_file(format("%s/pin-map", node), &size);
	for (int i = 0; cells && size == 4 * MAPPED_PINS && i < MAPPED_PINS; i++)
		map[i] = '0' + cells[4 * i + 3];
	return (struct wiring){ map, exists(node, "backlight-active-low") };
}

/* Has no map unless this is a PCF8574 with a pin for R/W. */
static struct wiring wiring_of(const char *device)
{
	const char *name = read_value(device, "name");

	if (exists(device, "of_node"))
		return wiring_of_node(format("%s/of_node", device));
	for (const struct board *board = boards; board->name; board++) {
		bool low = board->low_device && !strcmp(name, board->low_device);

		if (board_can_answer(board) && (low || !strcmp(name, board->device)))
			return (struct wiring){
				board->map ?: map_parse(read_value(PARAMETERS_DIR, "pin_map")),
				low || board->active_low
			};
	}
	return (struct wiring){ };
}

static int open_chip(const char *device)
{
	unsigned int bus, address;

	if (geteuid() || sscanf(basename(device), "%u-%x", &bus, &address) != 2)
		return -1;
	return smbus_open(bus, address);
}

static const char *traffic(const char *folder)
{
	return read_value(folder, "statistics/bytes_sent");
}

/* Behind the driver's back, so only while that is idle; a reset puts the two in step again. */
static void ask_panel(const char *folder, int fd, struct wiring wiring)
{
	bool answers = false, idle;
	const char *sent;

	write_value(folder, "reset", "1");
	sent = traffic(folder);
	usleep(QUIET_US);
	idle = !strcmp(sent, traffic(folder));
	if (idle) {
		answers = backpack_answers(fd, wiring.map, !wiring.active_low);
		idle = !strcmp(sent, traffic(folder));
		write_value(folder, "reset", "1");
	}

	if (answers)
		well("backpack", WORKS);
	else if (!idle)
		note("backpack", "the panel can be asked only while no program writes to it");
	else
		note("backpack", SILENT ": if no text shows, check its solder joints");
}

void check_backpack(const char *folder)
{
	const char *device = resolve(folder, "device"), *health = read_value(folder, "health");
	struct wiring wiring = wiring_of(device);
	int fd;

	if (!wiring.map)
		return;
	if (!strcmp(health, "ok")) {
		well("backpack", WORKS);
		return;
	}

	fd = open_chip(device);
	if (fd < 0) {
		note("backpack", "sudo lcdctl doctor also asks the panel whether it works");
		return;
	}
	if (strcmp(health, "failed"))
		ask_panel(folder, fd, wiring);
	else if (exists(device, "of_node/readable") && smbus_get(fd) >= 0)
		ill("backpack", SILENT, "Check its solder joints; lcdctl selftest names one.");
	close(fd);
}
