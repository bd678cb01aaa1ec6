/* The unknowns of a staggered grid with immersed walls, and how they are linked. A node's six sides are 2 axis + (0 below, 1 above). */
#pragma once
#include "grid.h"
#include "multigrid.h"

/* One component of the velocity, or the pressure. Only nodes in the fluid are kept, and the number size stands for all others. */
typedef struct {
    int size, *node, *cell, (*neighbour)[6], (*entry)[6], (*fluxes)[6][2];
    float (*conductance)[6], *to_wall, *volume, *area, *length, *curvature, *mobility;
    double (*quick)[3];
    Level *matrix;
} Field;

static Field velocity[3], pressure;

/* The faces of all three components are numbered in one run, in which first_face[3] stands for a wall. */
static int first_face[4], (*cell_faces)[6], (*face_cells)[2], (*crossing)[4];

static int face_of(int axis, int cell)
{
    int node = velocity[axis].node[cell];
    return node == velocity[axis].size ? first_face[3] : first_face[axis] + node;
}

static void number_nodes(Field *field, const bool *is_kept)
{
    int size = 0;
    NEW(field->node, cell_count), NEW(field->cell, cell_count);
    EACH (cell, cell_count)
        if (is_kept[cell])
            field->cell[size++] = cell;
    EACH (cell, cell_count)
        field->node[cell] = size;
    EACH (i, size)
        field->node[field->cell[i]] = i;
    field->size = size;
    NEW(field->neighbour, size), NEW(field->entry, size), NEW(field->fluxes, size), NEW(field->conductance, size);
    NEW(field->to_wall, size), NEW(field->volume, size), NEW(field->area, size), NEW(field->length, size);
    NEW(field->curvature, size), NEW(field->mobility, size), NEW(field->quick, size);
}

/* How many times nearer than the next node the wall is, or 0 at a mirror. Two rays are averaged, since a node may be level with an edge. */
static double nearness_of_wall(const Node *node, int component, int axis, double step, bool is_end)
{
    double sum = 0;
    EACH (ray, 2) {
        double from[3] = {node->at[0], node->at[1], node->at[2]};
        from[component] += component == axis ? 0 : (ray - 0.5) * 1e-5;
        double share = share_to_wall(from, axis, is_end ? step / 2 : step);
        sum += !is_end ? 0.5 / fmax(fmin(share, 1), 1e-3) : share > 1 ? 0 : 1 / fmax(share, 1e-3);
    }
    return sum;
}

static void link_velocity(int component)
{
    Field *field = velocity + component;
    EACH (i, field->size) {
        int cell = field->cell[i];
        Node node = node_of(cell, component);
        Metric metric = metric_at(node.at);
        double box = node.width[0] * node.width[1] * node.width[2];
        field->curvature[i] = metric.curvature;
        field->volume[i] = metric.stretch * box;
        field->length[i] = node.width[component] * (component ? 1 : metric.stretch);
        field->area[i] = field->volume[i] / field->length[i];
        EACH (side, 6) {
            int axis = side / 2, is_up = side & 1, next = next_cell(cell, axis, 2 * is_up - 1), j = field->node[next];
            bool is_end = !wraps[axis] && axis != component && node.index[axis] == (is_up ? counts[axis] - 1 : 0);
            double step = (axis == component ? faces : centres)[axis][node.index[axis] + 2 * is_up - 1] - node.at[axis];
            double middle[3] = {node.at[0], node.at[1], node.at[2]};
            middle[axis] += step / 2;
            double stretch = metric_at(middle).stretch, conductance = box / node.width[axis] / fabs(step) * (axis ? stretch : 1 / stretch);
            if (is_end || j == field->size) {
                double nearness = nearness_of_wall(&node, component, axis, step, is_end);
                field->to_wall[i] += conductance * nearness;
                field->neighbour[i][side] = nearness ? field->size : i;
            } else {
                field->conductance[i][side] = conductance;
                field->neighbour[i][side] = j;
            }

            /* The flux through a side is the mean of those through two faces. */
            int beside = is_up ? next : cell;
            field->fluxes[i][side][0] = face_of(axis, axis == component ? next : next_cell(beside, component, -1));
            field->fluxes[i][side][1] = face_of(axis, axis == component ? cell : beside);
        }
    }
}

/* The matrix of diffusion. Convection later changes its values, but not its pattern or its aggregates. */
static void make_matrix(Field *field)
{
    int size = field->size, entries = 0;
    Level *matrix = field->matrix = new_level(size, 6 * size);
    EACH (i, size) {
        EACH (side, 6)
            field->entry[i][side] = 6 * size;
        matrix->diagonal[i] = field->to_wall[i];
        EACH (is_upper, 2) {
            matrix->upper[i] = entries;
            EACH (side, 6) {
                int j = field->neighbour[i][side];
                if (j < size && j != i && (j > i) == is_upper) {
                    matrix->column[entries] = j;
                    matrix->diagonal[i] += matrix->value[entries] = field->conductance[i][side];
                    field->entry[i][side] = entries++;
                }
            }
        }
        matrix->start[i + 1] = entries;
    }
    coarsen(matrix);
}

static void make_fields(void)
{
    bool *is_open = NEW(is_open, cell_count), *has_open_face = NEW(has_open_face, cell_count);
    EACH (axis, 3) {
        EACH (cell, cell_count) {
            Node node = node_of(cell, axis);
            is_open[cell] = (wraps[axis] || node.index[axis]) && !is_solid(node.at);
            if (is_open[cell])
                has_open_face[cell] = has_open_face[next_cell(cell, axis, -1)] = true;
        }
        number_nodes(velocity + axis, is_open);
        first_face[axis + 1] = first_face[axis] + velocity[axis].size;
    }
    number_nodes(&pressure, has_open_face);
    NEW(cell_faces, pressure.size), NEW(face_cells, first_face[3]), NEW(crossing, first_face[3]);
    EACH (i, pressure.size) {
        int cell = pressure.cell[i];
        Node node = node_of(cell, CENTRE);
        pressure.volume[i] = metric_at(node.at).stretch * node.width[0] * node.width[1] * node.width[2];
        EACH (side, 6) {
            int next = next_cell(cell, side / 2, side & 1 ? 1 : -1);
            cell_faces[i][side] = face_of(side / 2, side & 1 ? next : cell);
            pressure.neighbour[i][side] = cell_faces[i][side] == first_face[3] ? i : pressure.node[next];
        }
    }
    EACH (axis, 3) {
        link_velocity(axis);
        make_matrix(velocity + axis);
        EACH (i, velocity[axis].size) {
            int face = first_face[axis] + i, cells[2] = {next_cell(velocity[axis].cell[i], axis, -1), velocity[axis].cell[i]};
            EACH (k, 2)
                face_cells[face][k] = pressure.node[cells[k]];

            /* A bent grid couples each of u and v to the four nearest nodes of the other. */
            EACH (k, bend && axis < 2 ? 4 : 0)
                crossing[face][k] = velocity[1 - axis].node[k & 2 ? next_cell(cells[k & 1], 1 - axis, 1) : cells[k & 1]];
        }
    }
}
