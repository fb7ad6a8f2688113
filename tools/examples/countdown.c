// SPDX-License-Identifier: GPL-2.0
/* An ordinary curses program: count down in the bottom right corner. */
#include <curses.h>

int main(void)
{
	initscr();
	curs_set(0);
	mvaddstr(0, 0, "Launch in");
	for (int seconds = 10; seconds >= 0; seconds--) {
		mvprintw(LINES - 1, COLS - 4, "%2d s", seconds);
		refresh();
		napms(1000);
	}
	endwin();
	return 0;
}
