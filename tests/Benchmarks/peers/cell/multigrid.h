/* Aggregation multigrid for diagonal[i] x[i] - sum of value[k] x[column[k]] = right[i]. The aggregates are chosen once. */
#pragma once
#include "common.h"

/* Row i is entries start[i] to start[i + 1], and those from upper[i] on lie above the diagonal. */
typedef struct Level {
    int size, *start, *upper, *column, *coarse_row, *coarse_entry;
    float *value, *diagonal, *inverse, *x, *right, *first_x;
    struct Level *coarse;
} Level;

static Level *new_level(int size, int entries)
{
    Level *level = NEW(level, 1);
    level->size = size;
    NEW(level->start, size), NEW(level->upper, size), NEW(level->column, entries), NEW(level->value, entries);
    NEW(level->diagonal, size), NEW(level->inverse, size), NEW(level->x, size), NEW(level->right, size), NEW(level->first_x, size);
    return level;
}

static void sum_aggregates(const Level *fine, Level *coarse)
{
    memset(coarse->value, 0, coarse->start[coarse->size] * sizeof(float));
    memset(coarse->diagonal, 0, coarse->size * sizeof(float));
    EACH (i, fine->size) {
        float diagonal = fine->diagonal[i];
        for (int k = fine->start[i]; k < fine->start[i + 1]; k++)
            if (fine->coarse_entry[k] < 0)
                diagonal -= fine->value[k];
            else
                coarse->value[fine->coarse_entry[k]] += fine->value[k];
        coarse->diagonal[fine->coarse_row[i]] += diagonal;
    }
}

/* The level that has one row for each aggregate. */
static Level *merge(Level *fine, int size)
{
    Level *coarse = new_level(size, fine->start[fine->size]);
    int *first = NEW(first, size), *next = NEW(next, fine->size), *entry_of = NEW(entry_of, size), entries = 0;
    NEW(fine->coarse_entry, fine->start[fine->size]);
    EACH (row, size)
        first[row] = entry_of[row] = -1;
    EACH (i, fine->size)
        next[i] = first[fine->coarse_row[i]], first[fine->coarse_row[i]] = i;
    EACH (row, size) {
        EACH (is_upper, 2) {
            coarse->upper[row] = entries;
            for (int i = first[row]; i >= 0; i = next[i])
                for (int k = fine->start[i]; k < fine->start[i + 1]; k++) {
                    int column = fine->coarse_row[fine->column[k]];
                    if (column == row) {
                        fine->coarse_entry[k] = -1;
                    } else if ((column > row) == is_upper) {
                        if (entry_of[column] < coarse->start[row])
                            coarse->column[entry_of[column] = entries++] = column;
                        fine->coarse_entry[k] = entry_of[column];
                    }
                }
        }
        coarse->start[row + 1] = entries;
    }
    sum_aggregates(fine, coarse);
    return coarse;
}

/* Pairs each row with its strongest free neighbour, or adds it to a far stronger one's aggregate. Returns the number of aggregates. */
static int pair_rows(Level *level)
{
    int count = 0, *aggregate = NEW(level->coarse_row, level->size);
    EACH (i, level->size)
        aggregate[i] = -1;
    EACH (i, level->size) {
        if (aggregate[i] >= 0)
            continue;
        int best = -1, best_free = -1;
        float strength = 0, free_strength = 0;
        for (int k = level->start[i]; k < level->start[i + 1]; k++) {
            if (level->value[k] > strength)
                strength = level->value[k], best = level->column[k];
            if (aggregate[level->column[k]] < 0 && level->value[k] > 1.001 * free_strength)
                free_strength = level->value[k], best_free = level->column[k];
        }
        if (best_free >= 0 && free_strength > 0.25 * strength)
            aggregate[i] = aggregate[best_free] = count++;
        else
            aggregate[i] = best >= 0 ? aggregate[best] : count++;
    }
    return count;
}

/* Each level is paired twice, and so is about a quarter of the one before. */
static void coarsen(Level *level)
{
    if (level->size < 12)
        return;
    Level *half = merge(level, pair_rows(level));
    int size = pair_rows(half);
    if (size < 2 || size > 0.7 * level->size)
        return;
    EACH (i, level->size)
        level->coarse_row[i] = half->coarse_row[level->coarse_row[i]];
    coarsen(level->coarse = merge(level, size));
}

/* Call this when the values have changed. */
static void refresh(Level *level)
{
    EACH (i, level->size)
        level->inverse[i] = 1 / level->diagonal[i];
    if (level->coarse) {
        sum_aggregates(level, level->coarse);
        refresh(level->coarse);
    }
}

static inline float add_entries(float sum, const Level *level, int from, int to)
{
    for (int k = from; k < to; k++)
        sum += level->value[k] * level->x[level->column[k]];
    return sum;
}

/* One V or W cycle from x = 0, with Gauss-Seidel sweeps. The coarse corrections are multiplied by boost. */
static void cycle(Level *level, bool is_w, float boost)
{
    int size = level->size, *start = level->start, *upper = level->upper;
    Level *coarse = level->coarse;
    EACH (i, size)
        level->x[i] = add_entries(level->right[i], level, start[i], upper[i]) * level->inverse[i];
    if (coarse) {
        memset(coarse->right, 0, coarse->size * sizeof(float));
        EACH (i, size)
            coarse->right[level->coarse_row[i]] += add_entries(0, level, upper[i], start[i + 1]);
        cycle(coarse, is_w, boost);
        if (is_w) {
            EACH (i, coarse->size) {
                float own = coarse->right[i] - coarse->diagonal[i] * coarse->x[i];
                coarse->right[i] = add_entries(own, coarse, coarse->start[i], coarse->start[i + 1]);
                coarse->first_x[i] = coarse->x[i];
            }
            cycle(coarse, is_w, boost);
            EACH (i, coarse->size)
                coarse->x[i] += coarse->first_x[i];
        }
        EACH (i, size)
            level->x[i] += boost * coarse->x[level->coarse_row[i]];
    }
    EACH (sweep, coarse ? 1 : 7)
        EACH (turn, size) {
            int i = sweep & 1 ? turn : size - 1 - turn;
            level->x[i] = add_entries(level->right[i], level, start[i], start[i + 1]) * level->inverse[i];
        }
}
