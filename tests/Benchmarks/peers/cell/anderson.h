/* Anderson's acceleration of the iteration x += step. The history is kept in single precision. */
#pragma once
#include "common.h"

enum { DEEPEST = 20 };

typedef struct {
    int size, depth, calls;
    float *step_changes, *result_changes, *last_step;
    double *last_result, products[DEEPEST][DEEPEST];
} Mixer;

static Mixer *new_mixer(int size, int depth)
{
    Mixer *mixer = NEW(mixer, 1);
    mixer->size = size, mixer->depth = depth;
    NEW(mixer->step_changes, (size_t)size * depth), NEW(mixer->result_changes, (size_t)size * depth);
    NEW(mixer->last_step, size), NEW(mixer->last_result, size);
    return mixer;
}

/* Moves x, and returns the weighted norm of the step. */
static double mix(Mixer *mixer, double *x, const double *step, const float *weight)
{
    size_t size = mixer->size;
    int kept = mixer->calls < mixer->depth ? mixer->calls : mixer->depth, newest = (mixer->calls++ + mixer->depth - 1) % mixer->depth;
    float *step_change = mixer->step_changes + newest * size, *result_change = mixer->result_changes + newest * size;
    double squares = 0, system[DEEPEST][DEEPEST + 1];
    EACH (i, mixer->size) {
        double result = x[i] + step[i];
        float weighted = step[i] * weight[i];
        squares += weighted * weighted;
        step_change[i] = weighted - mixer->last_step[i];
        result_change[i] = result - mixer->last_result[i];
        mixer->last_step[i] = weighted;
        x[i] = mixer->last_result[i] = result;
    }

    /* The normal equations of the least squares, by Gauss-Jordan elimination. */
    EACH (p, kept) {
        double with_change = 0, with_step = 0;
        const float *earlier = mixer->step_changes + p * size;
        EACH (i, mixer->size) {
            with_change += (double)earlier[i] * step_change[i];
            with_step += (double)earlier[i] * mixer->last_step[i];
        }
        mixer->products[p][newest] = mixer->products[newest][p] = with_change;
        system[p][kept] = with_step;
    }
    EACH (p, kept) {
        memcpy(system[p], mixer->products[p], kept * sizeof(double));
        system[p][p] = system[p][p] * (1 + 1e-9) + 1e-200;
    }
    EACH (p, kept)
        EACH (q, kept) {
            double factor = q == p ? 0 : system[q][p] / system[p][p];
            EACH (k, kept + 1)
                system[q][k] -= factor * system[p][k];
        }
    EACH (p, kept) {
        double amount = system[p][kept] / system[p][p];
        const float *earlier = mixer->result_changes + p * size;
        EACH (i, mixer->size)
            x[i] -= amount * earlier[i];
    }
    return sqrt(squares);
}
