// SPDX-License-Identifier: GPL-2.0
/* HD44780-family character LCDs as text terminals. */

#include <linux/module.h>
#include <linux/platform_device.h>

#include "bus/bus.h"
#include "class.h"

#define CREATE_TRACE_POINTS
#include "panel/trace.h"

static int __init textlcd_init(void)
{
	int ret;

	ret = textlcd_class_init();
	if (ret)
		return ret;

	ret = platform_driver_register(&textlcd_gpio_driver);
	if (ret)
		goto exit_class;

	if (IS_ENABLED(CONFIG_I2C)) {
		ret = textlcd_i2c_register();
		if (ret)
			goto unregister_gpio;
	}
	return 0;

unregister_gpio:
	platform_driver_unregister(&textlcd_gpio_driver);
exit_class:
	textlcd_class_exit();
	return ret;
}
module_init(textlcd_init);

static void __exit textlcd_exit(void)
{
	if (IS_ENABLED(CONFIG_I2C))
		textlcd_i2c_unregister();
	platform_driver_unregister(&textlcd_gpio_driver);
	textlcd_class_exit();
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("HD44780-family character LCDs as text terminals");
MODULE_LICENSE("GPL");
