// SPDX-License-Identifier: GPL-2.0
/*
 * As a real-time task, wake up a number of times, and print by how many nanoseconds
 * the worst was late. With a device, an ordinary process writes pages to that meanwhile.
 */

#include <err.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

/* A prime, so that the wake-ups meet every phase of the writer's work */
#define PERIOD_NS	997003
#define SECOND_NS	1000000000LL

static long long now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * SECOND_NS + time.tv_nsec;
}

static void write_for_ever(const char *device, char **pages)
{
	int fd = open(device, O_WRONLY | O_APPEND), turn;

	for (turn = 0; ; turn = !turn)
		if (write(fd, pages[turn], strlen(pages[turn])) < 0)
			err(1, "%s", device);
}

int main(int argc, char **argv)
{
	const struct sched_param priority = { .sched_priority = 80 };
	long long due, worst = 0;
	int count, status;
	pid_t writer = 0;

	if (argc != 2 && argc != 5)
		errx(2, "usage: latency COUNT [DEVICE PAGE PAGE]");
	if (argc == 5) {
		writer = fork();
		if (!writer)
			write_for_ever(argv[2], argv + 3);
	}
	if (writer < 0 || mlockall(MCL_CURRENT) || sched_setscheduler(0, SCHED_FIFO, &priority))
		err(1, "cannot start");

	due = now() + 100 * PERIOD_NS;
	for (count = atoi(argv[1]); count; count--, due += PERIOD_NS) {
		const struct timespec until = { due / SECOND_NS, due % SECOND_NS };
		long long late;

		clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
		late = now() - due;
		if (late > worst)
			worst = late;
	}

	if (writer && (kill(writer, SIGKILL) || wait(&status) < 0 || !WIFSIGNALED(status)))
		errx(1, "the writer did not last");
	printf("%lld\n", worst);
	return 0;
}
