/* SPDX-License-Identifier: GPL-2.0 */
/* Talks to the controllers of a panel: start-up, nibbles, waits and the busy flag. */
#ifndef TEXTLCD_CONTROLLER_H
#define TEXTLCD_CONTROLLER_H

#include <linux/atomic.h>
#include <linux/ktime.h>

#include "bus.h"
#include "geometry.h"
#include "hd44780.h"

#define TEXTLCD_DEFAULT_EXEC_US	80

/**
 * struct textlcd_chip - what one controller is doing
 * @since: when its last operation began
 * @wait_ns: the timed wait for that operation; 0 once it is known to be over
 * @pace_ns: how long to sleep before reading the busy flag, as learnt so far
 */
struct textlcd_chip {
	ktime_t since;
	u32 wait_ns;
	u32 pace_ns;
};

/**
 * struct textlcd_controller - the one or two controllers on a bus
 * @bus: the bus
 * @id: the N of lcdN, for tracing
 * @exec_ns: the timed wait for an ordinary instruction
 * @polling: the busy flag is in use
 * @swap: mask of two data lines to exchange; for the self-test
 * @err: the first bus error since the last start. Nothing is sent after one, so
 *	callers can go straight on and look at it when they finish.
 * @chips: each controller
 * @bytes_sent: instructions and data written
 * @busy_timeouts: times that the busy flag stayed up
 *
 * For one thread at a time; others may read @polling and the counters.
 */
struct textlcd_controller {
	struct textlcd_bus *bus;
	int id;
	u32 exec_ns;
	bool polling;
	u8 swap;
	int err;
	struct textlcd_chip chips[TEXTLCD_MAX_CHIPS];
	atomic_long_t bytes_sent;
	atomic_long_t busy_timeouts;
};

/**
 * textlcd_controller_set_speed() - say how slow the panel and its wires are
 * @ctl: the controllers
 * @exec_us: the timed wait for an ordinary instruction
 */
void textlcd_controller_set_speed(struct textlcd_controller *ctl, unsigned int exec_us);

/**
 * textlcd_controller_start() - get the controllers' attention, from any state
 * @ctl: the controllers
 * @function: the function set to leave them in, without the bus width
 * @cold: power may only just have come on
 *
 * Also restates the entry mode and the display shift, and finds out whether the
 * busy flag can be used. DDRAM, CGRAM and display control are left alone.
 */
void textlcd_controller_start(struct textlcd_controller *ctl, u8 function, bool cold);

/**
 * textlcd_controller_flag_lost() - tell whether timed waits stand in for the busy flag
 * @ctl: the controllers, started
 *
 * Return: true if the flag is meant to be used on this bus, and does not work.
 */
bool textlcd_controller_flag_lost(const struct textlcd_controller *ctl);

/**
 * textlcd_controller_send() - wait for a controller and give it an operation
 * @ctl: the controllers
 * @chip: which one; it works while the caller goes on
 * @op: an instruction, or a byte with HD44780_DATA
 */
void textlcd_controller_send(struct textlcd_controller *ctl, unsigned int chip, u16 op);

/**
 * textlcd_controller_send_all() - give every controller an operation
 * @ctl: the controllers
 * @op: as for textlcd_controller_send()
 */
void textlcd_controller_send_all(struct textlcd_controller *ctl, u16 op);

/**
 * textlcd_controller_read() - read the next byte of RAM, after an address was set
 * @ctl: the controllers, on a readable bus
 * @chip: which one
 *
 * Return: the byte.
 */
u8 textlcd_controller_read(struct textlcd_controller *ctl, unsigned int chip);

/**
 * textlcd_controller_address() - read the address counter
 * @ctl: the controllers, on a readable bus
 * @chip: which one
 *
 * Return: the address.
 */
u8 textlcd_controller_address(struct textlcd_controller *ctl, unsigned int chip);

/**
 * textlcd_controller_strobe() - do one strobe as if it were a whole operation
 * @ctl: the controllers
 * @chip: which one; it may be in either bus width, or half-way through a byte
 * @rs: the level of RS
 * @value: for the data lines, or negative to read them
 *
 * Return: what was read, or 0.
 */
u8 textlcd_controller_strobe(struct textlcd_controller *ctl, unsigned int chip, bool rs,
			     int value);

/**
 * textlcd_controller_finish() - wait until everything sent has been carried out
 * @ctl: the controllers
 *
 * Return: &textlcd_controller.err.
 */
int textlcd_controller_finish(struct textlcd_controller *ctl);

#endif /* TEXTLCD_CONTROLLER_H */
