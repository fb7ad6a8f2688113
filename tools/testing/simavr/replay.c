// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Plays edges into simavr's HD44780, and prints what that is left with.
 *
 * Each line of the input is a time in microseconds, a pin and its new level.
 * Pins 0 to 7 are the data lines, 8 is RS, 9 is R/W and 10 is E.
 */
#include <stdio.h>
#include <stdlib.h>
#include <sys/param.h>

#include <sim_avr.h>
#include <parts/hd44780.h>

#define CYCLES_PER_US	16
#define DATA_PINS	8
#define PINS		11
#define ADDRESSES	128

/* The part needs the processor only for its timers. */
static void run_until(avr_t *avr, avr_cycle_count_t cycle)
{
	do {
		avr_cycle_count_t next = avr->cycle + avr_cycle_timer_process(avr);

		avr->cycle = MIN(next, cycle);
	} while (avr->cycle < cycle);
	avr_cycle_timer_process(avr);
}

int main(void)
{
	avr_t *avr = avr_make_mcu_by_name("atmega328");
	unsigned int pin, level;
	unsigned long long us;
	hd44780_t lcd;

	if (!avr || avr_init(avr))
		return EXIT_FAILURE;
	avr->frequency = CYCLES_PER_US * 1000000;
	hd44780_init(avr, &lcd, 20, 4);

	/* It would wake in 4-bit mode, which no panel does. Open data lines float high. */
	hd44780_set_flag(&lcd, HD44780_FLAG_D_L, 1);
	for (pin = 0; pin < DATA_PINS; pin++)
		avr_raise_irq(lcd.irq + IRQ_HD44780_D0 + pin, 1);

	while (scanf("%llu %u %u", &us, &pin, &level) == 3 && pin < PINS) {
		int irq = pin < DATA_PINS ? IRQ_HD44780_D0 + pin : IRQ_HD44780_RS + pin - DATA_PINS;

		/* It acts a cycle after E rises, so edges of one microsecond must not coincide. */
		run_until(avr, MAX(us * CYCLES_PER_US, avr->cycle + 1));
		avr_raise_irq(lcd.irq + irq, level);
	}
	run_until(avr, avr->cycle + 1);

	printf("%d %d %u ", hd44780_get_flag(&lcd, HD44780_FLAG_D),
	       hd44780_get_flag(&lcd, HD44780_FLAG_N), lcd.cursor);
	for (unsigned int i = 0; i < ADDRESSES; i++)
		printf("%02x", lcd.vram[i]);
	putchar('\n');
	return feof(stdin) ? EXIT_SUCCESS : EXIT_FAILURE;
}
