/* The three shapes, each with a tensor grid in (s, n, z). The grid is orthogonal, and bent along the line y = bend cos(2 pi s / period). */
#pragma once
#include "common.h"

static const double TOUCHING = 1e-9, FIN_SPACING = 0.36, FIN_HEIGHT = 0.72, FIN_THICKNESS = 0.04;

static enum { KAR, STRIP_FIN, GYROID } shape;

/* A unit velocity is a flow of flow_area, and Re and f are on diameter. The other two are only rough scales of the flow. */
static double period, bend, flow_area, diameter, velocity_scale = 1, length_scale;

/* An end of the grid that neither wraps round nor is solid is a mirror. */
static bool wraps[3] = {true, false, false};
static int counts[3], cell_count;
static double *faces[3], *centres[3];

static bool is_solid(const double *at)
{
    double k = 2 * M_PI / period, x = at[0], y = at[1], z = at[2];
    switch (shape) {
    case KAR: {
        double slope = -bend * k * sin(k * x), stretch = hypot(1, slope);
        double depth = bend * cos(k * x) + y / stretch - bend * cos(k * (x - y * slope / stretch));
        return depth <= TOUCHING || depth * depth + z * z >= 1;
    }
    case STRIP_FIN:
        x -= 2 * floor(x / 2);
        return z <= TOUCHING || (fabs(y) <= FIN_THICKNESS / 2 + TOUCHING && (x <= 1 + TOUCHING || x >= 2 - TOUCHING))
            || (fabs(y) >= FIN_SPACING / 2 - TOUCHING && (x >= 1 - TOUCHING || x <= TOUCHING));
    default:
        return sin(k * x) * cos(k * y) + sin(k * y) * cos(k * z) + sin(k * z) * cos(k * x) <= TOUCHING;
    }
}

/* The share of a step along an axis that lies before a wall, or 2 if it ends in the fluid. */
static double share_to_wall(const double *from, int axis, double step)
{
    double at[3] = {from[0], from[1], from[2]}, low = 0, high = 1;
    at[axis] += step;
    if (!is_solid(at))
        return 2;
    EACH (halving, 14) {
        double middle = (low + high) / 2;
        at[axis] = from[axis] + middle * step;
        *(is_solid(at) ? &high : &low) = middle;
    }
    return (low + high) / 2;
}

/* The true length of a unit step in s, and the curvature of that grid line. */
typedef struct { double stretch, curvature; } Metric;

static Metric metric_at(const double *at)
{
    if (!bend)
        return (Metric){1, 0};
    double k = 2 * M_PI / period, r = hypot(1, bend * k * sin(k * at[0])), curvature = bend * k * k * cos(k * at[0]) / (r * r * r);
    return (Metric){r * (1 + curvature * at[1]), curvature / (1 + curvature * at[1])};
}

/* Adds cells to an axis. Those at its two ends have the given widths, as multiples of the mean. */
static void divide(int axis, double from, double to, double cells, double first, double last)
{
    int count = fmax(1, round(cells));
    EACH (i, count + 1) {
        double t = i / (double)count;
        faces[axis][counts[axis] + i] = from + (to - from) * (t * t * (3 - 2 * t) + t * (1 - t) * (first * (1 - t) - last * t));
    }
    counts[axis] += count;
}

static void make_grid(const char *name, double n)
{
    /* Each axis has a ghost cell before its start. */
    EACH (axis, 3) {
        NEW(faces[axis], 4 * n + 4), NEW(centres[axis], 4 * n + 4);
        faces[axis]++, centres[axis]++;
    }
    if (!strcmp(name, "kar")) {
        /* Half of a semicircle of radius 1, shifted along its depth by a cosine. */
        shape = KAR, period = 36, bend = 5.4, flow_area = M_PI / 4;
        length_scale = diameter = 2 * M_PI / (2 + M_PI);
        divide(0, 0, period, 4 * n, 1, 1);
        divide(1, 0, 1, n, 0.5, 1);
        divide(2, 0, 1, 0.75 * n, 1.3, 0.5);
    } else if (!strcmp(name, "strip-fin")) {
        /* A quarter of a channel, along two strips of length 1. */
        double s = FIN_SPACING, h = FIN_HEIGHT, t = FIN_THICKNESS;
        shape = STRIP_FIN, period = 2, flow_area = s * h / 4;
        length_scale = diameter = 2 * s * h / (s + h + t * h);
        divide(0, 0, 1, 2 * n, 0.1, 0.1);
        divide(0, 1, 2, 2 * n, 0.1, 0.1);
        divide(1, 0, t / 2, n / 4, 1.2, 0.7);
        divide(1, t / 2, s / 2, n, 0.4, 0.4);
        divide(1, s / 2, (s + t) / 2, n / 4, 0.7, 1.2);
        divide(2, 0, h / 2, n, 0.4, 1.5);
    } else {
        /* One labyrinth in a unit cube. Re and f are on the edge and the superficial velocity. */
        shape = GYROID, period = flow_area = diameter = 1, velocity_scale = 2, length_scale = 0.65;
        EACH (axis, 3) {
            wraps[axis] = true;
            divide(axis, 0, 1, n, 1, 1);
        }
    }
    EACH (axis, 3) {
        int count = counts[axis];
        double *at = faces[axis], first = at[1] - at[0], last = at[count] - at[count - 1];
        at[-1] = at[0] - (wraps[axis] ? last : first);
        at[count + 1] = at[count] + (wraps[axis] ? first : last);
        for (int i = -1; i <= count; i++)
            centres[axis][i] = (at[i] + at[i + 1]) / 2;
    }
    cell_count = counts[0] * counts[1] * counts[2];
}

static int next_cell(int cell, int axis, int step)
{
    int index[3] = {cell / counts[2] / counts[1], cell / counts[2] % counts[1], cell % counts[2]};
    index[axis] = (index[axis] + step + counts[axis]) % counts[axis];
    return (index[0] * counts[1] + index[1]) * counts[2] + index[2];
}

/* A control volume: about a cell's lower face along an axis, or for CENTRE about the cell's centre. */
enum { CENTRE = 3 };
typedef struct { int index[3]; double at[3], width[3]; } Node;

static Node node_of(int cell, int staggered)
{
    Node node = {.index = {cell / counts[2] / counts[1], cell / counts[2] % counts[1], cell % counts[2]}};
    EACH (axis, 3) {
        int i = node.index[axis];
        node.at[axis] = axis == staggered ? faces[axis][i] : centres[axis][i];
        node.width[axis] = axis == staggered ? centres[axis][i] - centres[axis][i - 1] : faces[axis][i + 1] - faces[axis][i];
    }
    return node;
}
