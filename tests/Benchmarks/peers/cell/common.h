#pragma once
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#define EACH(i, count) for (int i = 0; i < (count); i++)

/* Zeros, with one entry to spare: it stands for whatever lies in a wall. The program solves once, so nothing is freed. */
#define NEW(array, count) (array = calloc((size_t)(count) + 1, sizeof *(array)))
