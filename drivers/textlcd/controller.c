// SPDX-License-Identifier: GPL-2.0
/*
 * Talks to the controllers of a panel: start-up, nibbles, waits and the busy flag.
 *
 * A wait comes before the next operation, not after the last, so that one
 * controller of a 40x4 is fed while the other works.
 */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "controller.h"
#include "trace.h"

/* From the datasheets' initialisation by instruction, rounded up. */
#define POWER_ON_NS		(50 * NSEC_PER_MSEC)
#define FIRST_WAKE_NS		(4500 * NSEC_PER_USEC)
#define LATER_WAKE_NS		(200 * NSEC_PER_USEC)

/* Clear and home take 1.64 ms where the others take 40 us. */
#define SLOW_FACTOR		41
/* No controller finishes them sooner than this. */
#define SLOW_MIN_NS		(500 * NSEC_PER_USEC)

#define MAX_STRETCH_US		40

#define BUSY_TIMEOUT_NS		(10 * NSEC_PER_MSEC)
#define FIRST_PACE_NS		(40 * NSEC_PER_USEC)
#define MIN_PACE_NS		(10 * NSEC_PER_USEC)

/* Half an oscillator period: at 190 kHz, and at the slowest that can be meant. */
#define HALF_CLOCK_NS		2700
#define MAX_HALF_CLOCK_NS	20000

/* A shorter wait costs more to sleep through than to spin through. */
#define MIN_SLEEP_NS		(5 * NSEC_PER_USEC)

static void wait_until(ktime_t end)
{
	s64 ns = ktime_to_ns(ktime_sub(end, ktime_get()));

	if (ns <= 0)
		return;

	/* Without high-resolution timers each sleep would last a whole tick. */
	if (ns < MIN_SLEEP_NS || ns < min_t(s64, hrtimer_resolution, NSEC_PER_MSEC)) {
		ndelay((unsigned long)ns);
		return;
	}

	/* Deaf to signals, and not counted as load. */
	do {
		set_current_state(TASK_IDLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));
}

static void wait_for(u32 ns)
{
	wait_until(ktime_add_ns(ktime_get(), ns));
}

static u8 swap_lines(const struct textlcd_controller *ctl, u8 value)
{
	return hweight8(value & ctl->swap) == 1 ? value ^ ctl->swap : value;
}

static void put(struct textlcd_controller *ctl, unsigned int chip, bool rs, u8 value)
{
	if (!ctl->err)
		ctl->err = ctl->bus->ops->write(ctl->bus, chip, rs, swap_lines(ctl, value));
}

static u8 get(struct textlcd_controller *ctl, unsigned int chip, bool rs)
{
	int value = ctl->err ?: ctl->bus->ops->read(ctl->bus, chip, rs);

	ctl->err = min(value, 0);
	return ctl->err ? 0 : swap_lines(ctl, value);
}

static u8 get_byte(struct textlcd_controller *ctl, unsigned int chip, bool rs)
{
	u8 first = get(ctl, chip, rs);

	return ctl->bus->width == 8 ? first : first << 4 | get(ctl, chip, rs);
}

/* On a bus that queues, asking is slower than waiting. */
static bool has_flag(const struct textlcd_controller *ctl)
{
	return ctl->bus->readable && !ctl->bus->ops->pad;
}

bool textlcd_controller_flag_lost(const struct textlcd_controller *ctl)
{
	return has_flag(ctl) && !ctl->polling;
}

static bool is_busy(struct textlcd_controller *ctl, unsigned int chip)
{
	return get_byte(ctl, chip, false) & HD44780_STATUS_BUSY;
}

static void flush(struct textlcd_controller *ctl)
{
	if (!ctl->err)
		ctl->err = ctl->bus->ops->flush(ctl->bus);
}

/* Note that a controller has begun something that takes up to @ns. */
static void began(struct textlcd_controller *ctl, unsigned int chip, u32 ns)
{
	if (ctl->bus->ops->pad) {
		if (ctl->bus->ops->pad(ctl->bus, ns))
			return;
		flush(ctl);
	}
	ctl->chips[chip].since = ktime_get();
	ctl->chips[chip].wait_ns = ns;
}

/*
 * Each read of the flag costs CPU time, and delays the next write if it comes
 * too early. So creep towards the moment the flag drops, and back off on a
 * miss. This also learns how late the kernel wakes us.
 */
static void learn_pace(struct textlcd_chip *c, unsigned int misses)
{
	if (misses)
		c->pace_ns += c->pace_ns / 32 * min(misses, 4U);
	else
		c->pace_ns -= c->pace_ns / 512;
	c->pace_ns = clamp_t(u32, c->pace_ns, MIN_PACE_NS, SLOW_MIN_NS);
}

/* Returns false if the flag stayed up for longer than any timed wait. */
static bool poll_flag(struct textlcd_controller *ctl, unsigned int chip)
{
	struct textlcd_chip *c = &ctl->chips[chip];
	bool slow = c->wait_ns > ctl->exec_ns;
	unsigned int misses, settle, covered;
	s64 took;

	wait_until(ktime_add_ns(c->since, slow ? 2 * SLOW_MIN_NS : c->pace_ns));
	for (misses = 0; ; misses++) {
		/* The time first: being preempted must not look like a time-out. */
		took = ktime_to_ns(ktime_sub(ktime_get(), c->since));
		if (!is_busy(ctl, chip))
			break;
		if (took > c->wait_ns + BUSY_TIMEOUT_NS)
			return false;
		if (misses)
			wait_for(took >> 4);
	}
	if (!slow)
		learn_pace(c, misses);

	/*
	 * An ST7066U needs half a clock from here to the next fall of E. No
	 * operation takes less than ten clocks, and the E cycles cover a part.
	 */
	settle = clamp_t(s64, took, 20 * HALF_CLOCK_NS, 20 * MAX_HALF_CLOCK_NS);
	covered = HD44780_E_CYCLE_NS * 8 / ctl->bus->width;
	ndelay(settle / 20 - covered);
	return true;
}

static void wait_ready(struct textlcd_controller *ctl, unsigned int chip)
{
	struct textlcd_chip *c = &ctl->chips[chip];

	if (!c->wait_ns)
		return;

	if (!ctl->polling || ctl->err) {
		wait_until(ktime_add_ns(c->since, c->wait_ns));
	} else if (!poll_flag(ctl, chip)) {
		atomic_long_inc(&ctl->busy_timeouts);
		WRITE_ONCE(ctl->polling, false);
	}
	c->wait_ns = 0;
}

void textlcd_controller_send(struct textlcd_controller *ctl, unsigned int chip, u16 op)
{
	bool rs = op & HD44780_DATA;
	u8 byte = op;

	if (ctl->err)
		return;

	wait_ready(ctl, chip);
	if (ctl->bus->width == 4) {
		put(ctl, chip, rs, byte >> 4);
		put(ctl, chip, rs, byte & 0xf);
	} else {
		if (op >= HD44780_FUNCTION && op < HD44780_SET_CGRAM)
			byte |= HD44780_FUNCTION_8BIT;
		put(ctl, chip, rs, byte);
	}
	began(ctl, chip, op < HD44780_ENTRY ? SLOW_FACTOR * ctl->exec_ns : ctl->exec_ns);

	if (!ctl->err) {
		atomic_long_inc(&ctl->bytes_sent);
		trace_textlcd_send(ctl->id, chip, rs, byte);
	}
}

void textlcd_controller_send_all(struct textlcd_controller *ctl, u16 op)
{
	unsigned int chip;

	for (chip = 0; chip < ctl->bus->chips; chip++)
		textlcd_controller_send(ctl, chip, op);
}

u8 textlcd_controller_read(struct textlcd_controller *ctl, unsigned int chip)
{
	u8 byte;

	if (ctl->err)
		return 0;

	wait_ready(ctl, chip);
	byte = get_byte(ctl, chip, true);
	began(ctl, chip, ctl->exec_ns);
	return byte;
}

u8 textlcd_controller_address(struct textlcd_controller *ctl, unsigned int chip)
{
	wait_ready(ctl, chip);
	/* The counter moves a clock and a half after the busy flag drops. */
	wait_for(3 * MAX_HALF_CLOCK_NS);
	return get_byte(ctl, chip, false) & ~HD44780_STATUS_BUSY;
}

u8 textlcd_controller_strobe(struct textlcd_controller *ctl, unsigned int chip, bool rs,
			     int value)
{
	u8 lines = 0;

	/* The flag cannot be found without knowing where a byte starts. */
	WRITE_ONCE(ctl->polling, false);
	wait_ready(ctl, chip);
	if (value < 0)
		lines = get(ctl, chip, rs);
	else
		put(ctl, chip, rs, value);
	began(ctl, chip, max_t(u32, ctl->exec_ns, LATER_WAKE_NS));
	return lines;
}

int textlcd_controller_finish(struct textlcd_controller *ctl)
{
	unsigned int chip;

	for (chip = 0; chip < ctl->bus->chips; chip++)
		wait_ready(ctl, chip);
	flush(ctl);
	return ctl->err;
}

/*
 * Whoever needs longer waits than usual may have slow wires rather than a slow
 * panel, so the strobes lengthen too. At 120 us they are the stock driver's.
 */
void textlcd_controller_set_speed(struct textlcd_controller *ctl, unsigned int exec_us)
{
	ctl->exec_ns = exec_us * NSEC_PER_USEC;
	ctl->bus->stretch_us = clamp_t(int, exec_us - TEXTLCD_DEFAULT_EXEC_US, 0, MAX_STRETCH_US);
}

/* Strobe each of @values, until a zero, into every controller. */
static void wake(struct textlcd_controller *ctl, const u8 *values)
{
	unsigned int i, chip;

	for (i = 0; values[i]; i++) {
		for (chip = 0; chip < ctl->bus->chips; chip++) {
			textlcd_controller_strobe(ctl, chip, false, values[i]);
			/* The first may finish half an instruction, and make it a home. */
			if (!i)
				began(ctl, chip,
				      max_t(u32, SLOW_FACTOR * ctl->exec_ns, FIRST_WAKE_NS));
		}
	}
}

/* Home undoes any shift. It is also slow enough to catch the flag up. */
static bool home_raises_flag(struct textlcd_controller *ctl, unsigned int chip)
{
	ktime_t deadline;

	wait_ready(ctl, chip);
	deadline = ktime_add_ns(ktime_get(), SLOW_MIN_NS);
	textlcd_controller_send(ctl, chip, HD44780_HOME);
	if (!has_flag(ctl))
		return false;

	/* If we came too late to tell, the flag has the benefit of the doubt. */
	wait_for(MIN_PACE_NS);
	return is_busy(ctl, chip) || ktime_after(ktime_get(), deadline);
}

void textlcd_controller_start(struct textlcd_controller *ctl, u8 function, bool cold)
{
	/*
	 * On four wires the datasheet's 3, 3 is a function set for one line if
	 * the controller was in step, which would blank half the glass at each
	 * refresh. Pairs of 3, 8 reach 8-bit mode with two lines, from any phase.
	 */
	static const u8 cold_nibbles[] = { 3, 3, 3, 2, 0 };
	static const u8 warm_nibbles[] = { 3, 8, 3, 3, 8, 2, 0 };
	const u8 byte = function | HD44780_FUNCTION_8BIT;
	const u8 bytes[] = { byte, byte, byte, 0 };
	unsigned int chip;
	bool flag = true;

	WRITE_ONCE(ctl->polling, false);
	ctl->err = ctl->bus->ops->reset(ctl->bus);
	if (ctl->err)
		return;

	if (cold)
		wait_for(POWER_ON_NS);
	wake(ctl, ctl->bus->width == 8 ? bytes : cold ? cold_nibbles : warm_nibbles);

	for (chip = 0; chip < ctl->bus->chips; chip++) {
		textlcd_controller_send(ctl, chip, function);
		/* A slow panel that relies on the flag cannot use it yet. */
		began(ctl, chip, max_t(u32, ctl->exec_ns, LATER_WAKE_NS));
		if (cold)
			ctl->chips[chip].pace_ns = FIRST_PACE_NS;
	}
	for (chip = 0; chip < ctl->bus->chips; chip++)
		flag &= home_raises_flag(ctl, chip);

	/* A flag that never drops shows itself by a time-out in the next wait. */
	WRITE_ONCE(ctl->polling, flag && !ctl->err);
	textlcd_controller_send_all(ctl, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
}
