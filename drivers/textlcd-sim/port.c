// SPDX-License-Identifier: GPL-2.0
/* From strobes to bytes: nibbles, the busy flag, power and noise. */

#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/time64.h>

#include "port.h"

/* At LCDSIM_NOMINAL_HZ; the longest figure of any of the datasheets. */
#define INSTRUCTION_NS	39000
#define DATA_NS		43000
#define HOME_NS		1640000
#define SETTLE_NS	4000

#define POWER_ON_NS	(40 * NSEC_PER_MSEC)
#define BUSY_FLAG	BIT(7)

/* After the first and the second function set that follow power-on. */
static const u32 init_waits_ns[] = { 4100000, 100000 };

static s64 scaled(const struct lcdsim_panel *panel, u32 ns)
{
	return div_u64((u64)ns * LCDSIM_NOMINAL_HZ, max(panel->oscillator_hz, 1U));
}

static s64 half_period(const struct lcdsim_panel *panel)
{
	return DIV_ROUND_UP_ULL(NSEC_PER_SEC / 2, max(panel->oscillator_hz, 1U));
}

static u16 bus_mode(const struct lcdsim_panel *panel)
{
	return panel->levels & (LCDSIM_RS | LCDSIM_RW);
}

static u32 run_instruction(struct lcdsim_port *port, s64 now, u8 byte)
{
	enum lcdsim_op op = lcdsim_chip_execute(&port->chip, byte);

	if (op == LCDSIM_OP_FUNCTION) {
		port->width_set = true;
		port->half &= !port->chip.eight_bit;
	}

	if (op != LCDSIM_OP_FUNCTION || !port->chip.eight_bit)
		port->init_step = ARRAY_SIZE(init_waits_ns);
	if (port->init_step < ARRAY_SIZE(init_waits_ns))
		port->init_until = now + init_waits_ns[port->init_step++];

	return op == LCDSIM_OP_CLEAR || op == LCDSIM_OP_HOME ? HOME_NS : INSTRUCTION_NS;
}

/* Act on a whole byte, whether it came from the host or from noise. */
static void run(struct lcdsim_panel *panel, struct lcdsim_port *port, s64 now, u16 mode, u8 byte)
{
	u32 ns = DATA_NS;

	if (mode == LCDSIM_RW)
		return;

	port->old_address = port->chip.address;
	if (mode & LCDSIM_RW)
		lcdsim_chip_end_read(&port->chip);
	else if (mode & LCDSIM_RS)
		lcdsim_chip_write(&port->chip, byte);
	else
		ns = run_instruction(port, now, byte);
	port->ready = now + scaled(panel, ns);

	if (!(mode & LCDSIM_RW)) {
		panel->done = max(panel->done, port->ready);
		panel->stale = true;
	}
}

/* Count and check a byte of the host's, before it is run. */
static void account(struct lcdsim_panel *panel, struct lcdsim_chip *chip, u16 mode, u8 byte)
{
	struct lcdsim_counts *counts = &panel->counts;

	if (mode & LCDSIM_RS)
		lcdsim_check(panel, !lcdsim_chip_ram(chip), LCDSIM_BAD_ADDRESS);

	switch (mode) {
	case 0:
		counts->instructions++;
		counts->clears += fls(byte) == LCDSIM_OP_CLEAR;
		if (fls(byte) == LCDSIM_OP_DISPLAY && !(byte & BIT(2)))
			counts->blanks += chip->display;
		break;
	case LCDSIM_RS:
		counts->data_writes++;
		lcdsim_check(panel, chip->just_cleared, LCDSIM_UNADDRESSED_WRITE);
		break;
	case LCDSIM_RW:
		counts->status_reads++;
		break;
	default:
		counts->data_reads++;
		lcdsim_check(panel, !chip->fetched, LCDSIM_UNADDRESSED_READ);
	}
}

/* Take what is on the data lines. Return true if that makes a whole @byte. */
static bool latch(struct lcdsim_panel *panel, struct lcdsim_port *port, u8 *byte)
{
	*byte = lcdsim_data_in(panel);
	if (port->chip.eight_bit)
		return true;

	port->half = !port->half;
	if (port->half) {
		port->first_nibble = *byte >> 4;
		port->first_mode = bus_mode(panel);
		return false;
	}
	*byte = port->first_nibble << 4 | *byte >> 4;
	return true;
}

static u8 read_status(const struct lcdsim_panel *panel, const struct lcdsim_port *port, s64 now)
{
	bool busy = now < port->ready || now < panel->powered_at + POWER_ON_NS;
	bool settled = now >= port->ready + scaled(panel, SETTLE_NS);

	busy = (busy || panel->stuck_busy) && !panel->stuck_ready;
	return (busy ? BUSY_FLAG : 0) | (settled ? port->chip.address : port->old_address);
}

/* An invalid read gives the one answer that is sure to be wrong in every bit. */
static u8 read_data(struct lcdsim_port *port)
{
	u8 *ram = lcdsim_chip_ram(&port->chip);
	u8 byte = ram ? *ram : 0;

	return port->chip.fetched && !port->refused ? byte : ~byte;
}

void lcdsim_port_begin(struct lcdsim_panel *panel, struct lcdsim_port *port, s64 now)
{
	u16 mode = bus_mode(panel);

	port->refused = lcdsim_too_early(panel, now, panel->powered_at + POWER_ON_NS,
					 LCDSIM_POWER_ON_WAIT) ||
			lcdsim_too_early(panel, now, port->init_until, LCDSIM_INIT_WAIT);
	if (!(mode & LCDSIM_RW))
		return;

	lcdsim_check(panel, !port->width_set || port->chip.eight_bit != (panel->bus_width == 8),
		     LCDSIM_WIDTH_UNSET);
	if (mode & LCDSIM_RS)
		port->refused |= lcdsim_too_early(panel, now, port->ready, LCDSIM_BUSY_READ);
	if (!port->half)
		port->output = mode & LCDSIM_RS ? read_data(port) : read_status(panel, port, now);
}

void lcdsim_port_end(struct lcdsim_panel *panel, struct lcdsim_port *port, s64 now)
{
	u16 mode = bus_mode(panel);
	u8 byte;

	if (port->refused)
		return;
	if (!(mode & LCDSIM_RW) && lcdsim_too_early(panel, now, port->ready, LCDSIM_BUSY_WRITE))
		return;
	if (mode != LCDSIM_RW &&
	    lcdsim_too_early(panel, now, port->ready + half_period(panel), LCDSIM_BUSY_MARGIN))
		return;

	lcdsim_check(panel, port->half && port->first_is_ours && mode != port->first_mode,
		     LCDSIM_SPLIT_BYTE);
	port->first_is_ours = true;
	if (latch(panel, port, &byte)) {
		account(panel, &port->chip, mode, byte);
		run(panel, port, now, mode, byte);
	}
}

void lcdsim_port_glitch(struct lcdsim_panel *panel, struct lcdsim_port *port, s64 now)
{
	u8 byte;

	port->first_is_ours = false;
	if (latch(panel, port, &byte))
		run(panel, port, now, bus_mode(panel), byte);
}

static void power_on(struct lcdsim_panel *panel, s64 now)
{
	struct lcdsim_port *port;

	for (port = panel->ports; port < panel->ports + panel->controllers; port++) {
		*port = (struct lcdsim_port) {
			.chip.clear_keeps_address = port->chip.clear_keeps_address,
			.rose = now - NSEC_PER_SEC,
			.fell = now - NSEC_PER_SEC,
			.ready = now,
			.init_until = now,
		};
		lcdsim_chip_reset(&port->chip);
		prandom_bytes_state(&panel->random, port->chip.cgram, sizeof(port->chip.cgram));
	}
	panel->powered_at = now;
	panel->stale = true;
}

void lcdsim_panel_power(struct lcdsim_panel *panel, s64 now, bool on)
{
	if (on && !panel->powered)
		power_on(panel, now);
	panel->powered = on;
	panel->stale = true;
}

/* Leave a controller as some earlier program might have. */
static void scramble(struct lcdsim_panel *panel, struct lcdsim_chip *chip, bool eight_bit)
{
	u32 dice = prandom_u32_state(&panel->random);

	prandom_bytes_state(&panel->random, chip->ddram, sizeof(chip->ddram));
	chip->eight_bit = eight_bit;
	chip->display = true;
	chip->increment = dice & BIT(0);
	chip->autoshift = dice & BIT(1);
	chip->cursor = dice & BIT(2);
	chip->blink = dice & BIT(3);
	chip->two_lines = dice & BIT(4);
	chip->tall = dice & BIT(5);
	chip->in_cgram = dice & BIT(6);
	chip->address = (dice >> 8) % 32;
	chip->shift = (dice >> 16) % LCDSIM_DDRAM_SIZE;
}

void lcdsim_panel_init(struct lcdsim_panel *panel, s64 powered_at, enum lcdsim_start start,
		       u8 nibble)
{
	struct lcdsim_port *port;

	panel->levels = LCDSIM_DATA;
	panel->mode_changed = powered_at;
	panel->data_changed = powered_at;
	lcdsim_panel_power(panel, powered_at, true);
	if (start == LCDSIM_START_POWER_ON)
		return;

	panel->powered_at -= POWER_ON_NS;
	for (port = panel->ports; port < panel->ports + panel->controllers; port++) {
		scramble(panel, &port->chip, start == LCDSIM_START_8_BIT);
		port->init_step = ARRAY_SIZE(init_waits_ns);
		port->half = start == LCDSIM_START_HALF_BYTE;
		port->first_nibble = nibble & 0xf;
	}
}

void lcdsim_fault_poll(struct lcdsim_panel *panel, s64 now)
{
	struct lcdsim_fault *fault = &panel->fault;
	struct lcdsim_port *port = &panel->ports[fault->controller];

	if (fault->after)
		return;

	switch (fault->kind) {
	case LCDSIM_FAULT_NONE:
		return;
	case LCDSIM_FAULT_SPURIOUS_E:
		lcdsim_port_glitch(panel, port, now);
		break;
	case LCDSIM_FAULT_LOST_E:
		port->deaf = true;
		break;
	case LCDSIM_FAULT_INSTRUCTION:
		run(panel, port, now, 0, fault->byte);
		break;
	case LCDSIM_FAULT_DATA:
		run(panel, port, now, LCDSIM_RS, fault->byte);
		break;
	case LCDSIM_FAULT_BROWN_OUT:
		power_on(panel, now);
		break;
	}
	fault->kind = LCDSIM_FAULT_NONE;
	panel->counts.faults++;
}

void lcdsim_panel_inject(struct lcdsim_panel *panel, s64 now, const struct lcdsim_fault *fault)
{
	panel->fault = *fault;
	lcdsim_fault_poll(panel, now);
}
