// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdint.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/glyph.h"
#include "keep.h"
#include "util/report.h"

static const char *name;
static int fd = -1;

/* What the file held when it was locked. */
static u8 loaded[KEEP_SIZE_MAX];
static ssize_t loaded_length;

void keep_open(const char *path)
{
	struct stat file, output;

	name = path;
	fd = open(path, O_RDWR | O_CREAT | O_CLOEXEC | O_NOCTTY | O_NONBLOCK, 0666);
	if (fd < 0)
		fail("cannot open '%s': %m; give keep= a file that you may write", path);
	if (fstat(fd, &file) || !S_ISREG(file.st_mode))
		fail("%s is not a plain file; give keep= another", path);
	if (!fstat(STDOUT_FILENO, &output) && output.st_dev == file.st_dev &&
	    output.st_ino == file.st_ino)
		fail("%s is also standard output; send that somewhere else", path);
}

bool keep_is_open(void)
{
	return fd >= 0;
}

const void *keep_borrower(void)
{
	return (const void *)(uintptr_t)getpid();
}

/* A process that has ended holds no slots, as with a closed file in the driver. */
static void release_stale_glyphs(struct textlcd_screen *screen)
{
	for (unsigned int slot = 0; slot < TEXTLCD_GLYPHS; slot++) {
		const void *borrower = screen->borrower[slot];

		if (borrower && kill((uintptr_t)borrower, 0) && errno == ESRCH)
			textlcd_glyph_release_all(screen, borrower);
	}
}

void keep_lock_and_load(struct textlcd_screen *screen)
{
	int error;

	if (!keep_is_open())
		return;
	if (flock(fd, LOCK_EX))
		fail("cannot lock %s: %m; give keep= a file on a local disk", name);
	loaded_length = pread(fd, loaded, sizeof(loaded), 0);
	if (loaded_length < 0)
		fail("cannot read %s: %m; give keep= another file", name);

	error = keep_decode(screen, loaded, loaded_length);
	if (error == -ENOTSUP)
		fail("%s is from a newer lcdctl; upgrade, or give keep= another file", name);
	if (error == -EDOM)
		fail("%s keeps another display, of %dx%d; remove it, or give keep= another file",
		     name, screen->columns, screen->rows);
	if (error == -EINVAL)
		fail("%s is not a screen that lcdctl kept; give keep= another file", name);
	release_stale_glyphs(screen);
}

/* Returns 0 or an errno. A short write sets none, and a file may have to shrink. */
static int write_file(const u8 *bytes, size_t length)
{
	errno = ENOSPC;
	return pwrite(fd, bytes, length, 0) != length || ftruncate(fd, length) ? errno : 0;
}

void keep_save(struct textlcd_screen *screen)
{
	u8 bytes[KEEP_SIZE];
	int error;

	if (!keep_is_open())
		return;
	keep_encode(bytes, screen);
	error = write_file(bytes, KEEP_SIZE);
	if (!error)
		return;
	/* Wherever the new bytes found room, the old ones will. */
	write_file(loaded, loaded_length);
	fail("cannot write %s: %s; make room, or give keep= another file", name, strerror(error));
}

void keep_unlock(void)
{
	if (keep_is_open())
		flock(fd, LOCK_UN);
}
