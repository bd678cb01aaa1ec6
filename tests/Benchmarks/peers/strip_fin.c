/* osf/muzychka for GCC's vectoriser and libmvec, with one shared logarithm and whole powers multiplied out.
   strip_fin COUNT prints the seconds a point, and the sum of all f and j. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static const double S = 1.5e-3, H = 6.2e-3, T = 0.1e-3, L = 3.2e-3, PR = 0.71;

__attribute__((noinline)) static void muzychka(int count, const double *restrict re, double *restrict f, double *restrict j)
{
    double dh = 4 * S * H * L / (2 * (S * L + H * L + T * H) + T * S), e = S / H, ratio = dh / (2 * S * H / (S + H));
    double f_re = 23.94 - 30.05 * e + 32.37 * e * e - 12.08 * e * e * e, nu = 7.45 - 16.9 * e + 22.1 * e * e - 9.75 * e * e * e;
    for (int i = 0; i < count; i++) {
        double ln_re = log(re[i]);
        double skin = 0.074 * pow(L / dh, -0.2) * exp(-0.2 * ln_re);
        double laminar_f = f_re * ratio / re[i] + 1.328 / sqrt(re[i] * (L / dh));
        double turbulent_f = skin + 0.88 * (H * T + S * T / 2) / (2 * L * (H + S));
        double developed_j = nu * ratio / cbrt(PR) / re[i];
        double entrance_j = 0.641 * cbrt(f_re * ratio * dh / L) * exp(-2.0 / 3 * ln_re);
        double turbulent_j = skin / 2;
        f[i] = exp(log(pow(laminar_f, 3) + pow(turbulent_f, 3)) / 3);
        j[i] = exp(log(exp(0.7 * log(pow(developed_j, 5) + pow(entrance_j, 5))) + pow(turbulent_j, 3) * sqrt(turbulent_j)) / 3.5);
    }
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(int argc, char **argv)
{
    int count = atoi(argv[argc - 1]);
    double *re = malloc(3 * count * sizeof *re), *f = re + count, *j = f + count, fastest = 1e9, sum = 0;
    for (int i = 0; i < count; i++)
        re[i] = 100 * pow(100, i / (count - 1.0));
    for (int repeat = 0; repeat < 200000000 / count; repeat++) {
        double start = now();
        muzychka(count, re, f, j);
        fastest = fmin(fastest, now() - start);
    }
    for (int i = 0; i < count; i++)
        sum += f[i] + j[i];
    printf("%.17g %.17g\n", fastest / count, sum);
    free(re);
    return 0;
}
