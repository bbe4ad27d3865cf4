#include "app/reports/ternary_map.h"

namespace dewline {
namespace {

constexpr std::size_t mapCells = 420;

/// A point of the lattice.
struct Corner {
    int first, second;
};

/// Linear within the lattice's small triangles.
double interpolated(const std::vector<double>& values, int divisions, const PerComponent& shares) {
    const int first = std::min(static_cast<int>(shares[0] * divisions), divisions - 1);
    const int second = std::min(static_cast<int>(shares[1] * divisions), divisions - 1 - first);
    const double u = shares[0] * divisions - first;
    const double v = shares[1] * divisions - second;
    const auto at = [&](int more, int other) { return values[latticeIndex(first + more, second + other, divisions)]; };
    if (u + v <= 1 || first + second + 2 > divisions) {
        return (1 - u - v) * at(0, 0) + u * at(1, 0) + v * at(0, 1);
    }
    return (u + v - 1) * at(1, 1) + (1 - v) * at(1, 0) + (1 - u) * at(0, 1);
}

/// Within one small triangle: where the room passes through zero, and any allowed part of the map's edge.
void addOutline(const BlendSurvey& survey, const std::array<Corner, 3>& corners, std::vector<Position>& lines) {
    std::vector<Position> crossings;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const auto blendAt = [&](Corner corner) {
            return &survey.lattice[latticeIndex(corner.first, corner.second, survey.divisions)];
        };
        const auto roomOf = [](const TriedBlend* blend) {
            return std::isnan(blend->room) ? -1 : blend->room + limitRounding;
        };
        const auto [out, in] =
            std::minmax({blendAt(corners.at(i)), blendAt(corners.at((i + 1) % 3))},
                        [&](const TriedBlend* a, const TriedBlend* b) { return roomOf(a) < roomOf(b); });
        if (roomOf(in) < 0) {
            continue;
        }
        const double part = roomOf(out) < 0 ? roomOf(in) / (roomOf(in) - roomOf(out)) : 1;
        const Position from = inTriangle(in->shares);
        const Position to{std::lerp(from.x, inTriangle(out->shares).x, part),
                          std::lerp(from.y, inTriangle(out->shares).y, part)};
        crossings.insert(crossings.end(), roomOf(out) < 0 ? 1 : 0, to);
        for (std::size_t component = 0; component < 3; ++component) {
            if (in->shares.at(component) == 0 && out->shares.at(component) == 0) {
                lines.insert(lines.end(), {from, to, {NAN, NAN}});
            }
        }
    }
    if (crossings.size() == 2) {
        lines.insert(lines.end(), {crossings[0], crossings[1], {NAN, NAN}});
    }
}

void addFrame(Figure& figure, const BlendSearch& search) {
    for (std::size_t i = 0; i < 3; ++i) {
        const auto at = [=](double own, std::size_t rest) {
            PerComponent shares{};
            shares.at(i) = own;
            shares.at((i + rest) % 3) = 1 - own;
            return inTriangle(shares);
        };
        figure.series.push_back({{at(0, 1), at(0, 2)}, {Ink::Text, 1.2}});
        const std::string& name = search.components[i].name();
        for (int percent = 20; percent < 100; percent += 20) {
            figure.series.push_back(
                {{at(percent / 100.0, 1), at(percent / 100.0, 2)}, {Ink::Muted, 0.6, Dash::Dotted}});
            figure.foreground.tags.push_back(
                {at(percent / 100.0, 1), Message::literal(std::to_string(percent) + " % " + name), Ink::Muted, false});
        }
        figure.foreground.tags.push_back({at(1, 1), Message::literal(name)});
    }
}

} // namespace

Position inTriangle(const PerComponent& shares) {
    return {shares[1] + shares[0] / 2, shares[0]};
}

std::optional<PerComponent> sharesAt(Position position) {
    const PerComponent shares{position.y, position.x - position.y / 2, 1 - position.x - position.y / 2};
    return std::ranges::min(shares) >= 0 ? std::optional(shares) : std::nullopt;
}

Figure ternaryMap(const BlendSearch& search, const BlendSurvey& survey, const std::vector<double>& values,
                  const Axis& scale) {
    Figure figure{.x = {.range = {-0.16, 1.16}}, .y = {.range = {-0.09, 1.08}}};
    ColourField field{{0, 1}, {0, 1}, mapCells, mapCells, {}, scale};
    for (std::size_t row = 0; row < mapCells; ++row) {
        for (std::size_t column = 0; column < mapCells; ++column) {
            const auto shares =
                sharesAt({(static_cast<double>(column) + 0.5) / mapCells, (static_cast<double>(row) + 0.5) / mapCells});
            field.values.push_back(shares ? interpolated(values, survey.divisions, *shares) : NAN);
        }
    }
    figure.field = std::move(field);
    addFrame(figure, search);
    Series outline{{}, {Ink::Cycle, 2.4}, Message::tr("keeps the limits")};
    for (int i = 0; i < survey.divisions; ++i) {
        for (int j = 0; i + j < survey.divisions; ++j) {
            addOutline(survey, {{{i, j}, {i + 1, j}, {i, j + 1}}}, outline.points);
            if (i + j + 2 <= survey.divisions) {
                addOutline(survey, {{{i + 1, j + 1}, {i + 1, j}, {i, j + 1}}}, outline.points);
            }
        }
    }
    figure.series.insert(figure.series.end(), outline.points.empty() ? 0 : 1, outline);
    return figure;
}

} // namespace dewline
