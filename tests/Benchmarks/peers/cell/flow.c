/* Periodically developed laminar flow by the method of docs/cells.md: steps of pseudo-time with a projection, which Anderson's mixing
   accelerates. flow SHAPE RE N prints f and the processor time in seconds. SHAPE is kar, strip-fin or gyroid, and N sets the grid. */
#include <stdio.h>
#include <time.h>
#include "anderson.h"
#include "fields.h"

static const double TOLERANCE = 1e-5;
static const int MOST_STEPS = 400, UNMIXED_STEPS = 5;

/* A state is u, v and w, each followed by a zero for the walls; then the pressure; and last the gradient that drives the flow. */
#define VELOCITY(state, axis) ((state) + first_face[axis] + (axis))
#define PRESSURE(state) ((state) + first_face[3] + 3)

static int state_size;
static double viscosity, inverse_time_step, *flux;

/* The force of a unit driving gradient on each node of u. */
static float *push;

static void find_fluxes(const double *state)
{
    EACH (axis, 3)
        EACH (i, velocity[axis].size)
            flux[first_face[axis] + i] = velocity[axis].area[i] * VELOCITY(state, axis)[i];
}

static double flow_rate(const double *state)
{
    double sum = 0;
    EACH (i, velocity[0].size)
        sum += state[i] * push[i];
    return sum / period;
}

/* Sets the right side to diffusion less convection, by QUICK. With fills, it also sets the matrix, by upwind differences. */
static inline void transport(Field *field, const double *x, bool fills)
{
    Level *matrix = field->matrix;
    double nu = viscosity, inertia = inverse_time_step;
    EACH (i, field->size)
        EACH (axis, 3)
            field->quick[i][axis] = (x[field->neighbour[i][2 * axis]] + x[field->neighbour[i][2 * axis + 1]] - 2 * x[i]) / 8;
    EACH (i, field->size) {
        double right = -nu * field->to_wall[i] * x[i], diagonal = nu * field->to_wall[i] + inertia * field->volume[i];
#pragma GCC unroll 6
        EACH (side, 6) {
            int j = field->neighbour[i][side];
            double out = (side & 1 ? 0.5 : -0.5) * (flux[field->fluxes[i][side][0]] + flux[field->fluxes[i][side][1]]);
            double diffusion = nu * field->conductance[i][side], leaving = fmax(out, 0), entering = fmax(-out, 0);
            right += (diffusion - out / 2) * (x[j] - x[i]) + leaving * field->quick[i][side / 2] - entering * field->quick[j][side / 2];
            diagonal += diffusion + entering;
            if (fills)
                matrix->value[field->entry[i][side]] = diffusion + entering;
        }
        matrix->right[i] = right;
        if (fills)
            matrix->diagonal[i] = diagonal;
    }
    if (fills)
        refresh(matrix);
}

/* The centrifugal, Coriolis and viscous terms that a bent grid adds to u or v. */
static void add_bending(int axis, const double *state)
{
    Field *field = velocity + axis;
    const double *own = VELOCITY(state, axis), *other = VELOCITY(state, 1 - axis);
    EACH (i, field->size) {
        int layer = field->cell[i] % counts[2];
        double k = field->curvature[i], mean = 0, slope = 0;
        double along = axis ? field->area[i] / (faces[2][layer + 1] - faces[2][layer]) : field->length[i];
        EACH (corner, 4) {
            int j = crossing[first_face[axis] + i][corner];
            mean += other[j] / 4;
            slope += (corner & (axis ? 2 : 1) ? 0.5 : -0.5) * (k + velocity[1 - axis].curvature[j]) * other[j] / along;
        }
        double force = axis ? k * mean * mean - viscosity * slope : viscosity * slope - k * mean * own[i];
        field->matrix->right[i] += field->volume[i] * (force - viscosity * k * k * own[i]);
    }
}

/* Takes most of the divergence out of a state. The pressure also gains a multiple of it, which speeds up a viscous flow. */
static void project(double *state, double multiple)
{
    Level *matrix = pressure.matrix;
    double *p = PRESSURE(state), inflow = 0, level = 0;
    find_fluxes(state);
    EACH (i, pressure.size) {
        int *face = cell_faces[i];
        inflow += matrix->right[i] = flux[face[0]] - flux[face[1]] + flux[face[2]] - flux[face[3]] + flux[face[4]] - flux[face[5]];
    }
    EACH (i, pressure.size)
        matrix->right[i] -= inflow / pressure.size;
    cycle(matrix, true, 1.2);
    EACH (axis, 3)
        EACH (i, velocity[axis].size) {
            int *cells = face_cells[first_face[axis] + i];
            VELOCITY(state, axis)[i] -= velocity[axis].mobility[i] * (matrix->x[cells[1]] - matrix->x[cells[0]]) / velocity[axis].length[i];
        }
    EACH (i, pressure.size)
        level += p[i] += matrix->x[i] + multiple * matrix->right[i] / pressure.volume[i];
    EACH (i, pressure.size)
        p[i] -= level / pressure.size;
}

/* A node's mobility is the velocity that a unit force gives it in one step, without convection. They make the pressure's matrix. */
static void make_pressure_matrix(void)
{
    EACH (axis, 3) {
        Field *field = velocity + axis;
        double *mobility = NEW(mobility, field->size);
        EACH (pass, 4) {
            transport(field, mobility, pass == 0);
            EACH (i, field->size)
                field->matrix->right[i] += field->volume[i] * (1 - inverse_time_step * mobility[i]);
            cycle(field->matrix, false, 1);
            EACH (i, field->size)
                field->mobility[i] = mobility[i] += field->matrix->x[i];
        }
    }

    /* Only differences of pressure matter, so a slight leak keeps the matrix regular. */
    EACH (i, pressure.size)
        EACH (side, 6) {
            Field *field = velocity + side / 2;
            int j = cell_faces[i][side] - first_face[side / 2];
            pressure.conductance[i][side] = j >= field->size ? 0 : field->mobility[j] * field->area[j] / field->length[j];
            pressure.to_wall[i] += (i ? 1e-7 : 0.1) * pressure.conductance[i][side];
        }
    make_matrix(&pressure);
    refresh(pressure.matrix);
}

/* What each unknown counts for in the norm of a step. */
static float *make_weights(void)
{
    float *weight = NEW(weight, state_size);
    double volume = 0, pressure_scale = velocity_scale * (velocity_scale + 30 * viscosity / length_scale) / 0.3;
    EACH (i, pressure.size)
        volume += pressure.volume[i];
    EACH (axis, 3)
        EACH (i, velocity[axis].size)
            VELOCITY(weight, axis)[i] = sqrt(velocity[axis].volume[i] / volume) / velocity_scale;
    EACH (i, pressure.size)
        PRESSURE(weight)[i] = sqrt(pressure.volume[i] / volume) / pressure_scale;
    return weight;
}

/* The state without divergence that a unit driving gradient gives in one step. Multiples of it hold the flow rate. */
static double *unit_response(const float *weight)
{
    double *response = NEW(response, state_size), *step = NEW(step, state_size);
    Mixer *mixer = new_mixer(state_size, 5);
    EACH (i, velocity[0].size)
        response[i] = velocity[0].mobility[i] * push[i] / velocity[0].volume[i];
    response[state_size - 1] = 1;
    EACH (pass, 8) {
        memcpy(step, response, state_size * sizeof(double));
        project(step, 0);
        EACH (i, state_size)
            step[i] -= response[i];
        mix(mixer, response, step, weight);
    }
    return response;
}

static void advance(const double *state, double *next, bool fills)
{
    const double *p = PRESSURE(state);
    find_fluxes(state);
    EACH (axis, 3) {
        Field *field = velocity + axis;

        /* Two calls, so that each is compiled without the test. */
        if (fills)
            transport(field, VELOCITY(state, axis), true);
        else
            transport(field, VELOCITY(state, axis), false);
        EACH (i, field->size) {
            int *cells = face_cells[first_face[axis] + i];
            field->matrix->right[i] += field->area[i] * (p[cells[0]] - p[cells[1]]) + (axis ? 0 : push[i] * state[state_size - 1]);
        }
        if (bend && axis < 2)
            add_bending(axis, state);
        cycle(field->matrix, false, 1);
        EACH (i, field->size)
            VELOCITY(next, axis)[i] = VELOCITY(state, axis)[i] + field->matrix->x[i];
    }
    memcpy(PRESSURE(next), p, (pressure.size + 1) * sizeof(double));
    project(next, viscosity);
}

int main(int argc, char **argv)
{
    if (argc != 4 || (strcmp(argv[1], "kar") && strcmp(argv[1], "strip-fin") && strcmp(argv[1], "gyroid"))) {
        fputs("Usage: flow kar|strip-fin|gyroid RE N\n", stderr);
        return 2;
    }
    clock_t start = clock();
    make_grid(argv[1], atoi(argv[3]));
    make_fields();
    viscosity = diameter / atof(argv[2]);
    inverse_time_step = (velocity_scale + 30 * viscosity / length_scale) / length_scale;
    state_size = first_face[3] + 3 + pressure.size + 1;
    NEW(flux, first_face[3]), NEW(push, velocity[0].size);
    EACH (i, velocity[0].size)
        push[i] = velocity[0].area[i] * node_of(velocity[0].cell[i], 0).width[0];
    make_pressure_matrix();

    float *weight = make_weights();
    double *response = unit_response(weight), unit_rate = flow_rate(response);
    double *state = NEW(state, state_size), *step = NEW(step, state_size);
    Mixer *mixer = new_mixer(state_size, DEEPEST);
    EACH (i, first_face[3] + 3)
        state[i] = response[i] * flow_area / unit_rate;
    for (int count = 1; count <= MOST_STEPS; count++) {
        advance(state, step, count <= UNMIXED_STEPS || count % 4 == 0);
        double shortfall = (flow_area - flow_rate(step)) / unit_rate;
        EACH (i, state_size)
            step[i] += shortfall * response[i] - state[i];
        if (count <= UNMIXED_STEPS)
            mixer->calls = 0;
        if (mix(mixer, state, step, weight) < TOLERANCE) {
            printf("%.6g %.6g\n", state[state_size - 1] * diameter / 2, (clock() - start) / (double)CLOCKS_PER_SEC);
            return 0;
        }
    }
    fputs("The flow did not settle.\n", stderr);
    return 1;
}
