/* Prints f and j of an offset strip fin as CSV. With the library built into DIR by host/Native/build.sh:
 *
 *     cc strip_fin.c -I DIR -L DIR -lhxplugins -Wl,-rpath,DIR -o strip_fin */
#include <stdio.h>

#include "hxplugins.h"

enum { COUNT = 5 };

static const char *const FIN =
    "{ \"model\": \"osf/muzychka\", \"parameters\": { \"finSpacing\": \"1.5 mm\", \"finHeight\": \"6.2 mm\","
    "  \"finThickness\": \"0.1 mm\", \"stripLength\": \"3.2 mm\" } }";

int main(void)
{
    const double re[COUNT] = {200, 500, 1000, 2000, 5000}, pr = 0.71;
    double f[COUNT], j[COUNT];

    hx_host *host = hx_open(NULL);
    hx_surface *fin = host ? hx_bind(host, FIN) : NULL;
    int worst = fin ? hx_evaluate(fin, COUNT, re, &pr, 1, f, j, NULL) : HX_FAILED;
    if (worst != HX_OK) {
        fprintf(stderr, "%s\n", hx_last_error());
    }

    hx_close(host);
    if (worst == HX_FAILED || worst == HX_ERROR) {
        return 1;
    }

    puts("re,f,j");
    for (int i = 0; i < COUNT; i++) {
        printf("%g,%.17g,%.17g\n", re[i], f[i], j[i]);
    }

    return 0;
}
