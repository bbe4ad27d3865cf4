#include "app/session/session.h"

namespace dewline {
void Workspace::list(const Refrigerant& refrigerant) {
    auto extended = std::make_shared<Catalogue>(catalogue());
    extended->add(refrigerant);
    _catalogue = std::move(extended);
}

Refrigerant Workspace::add(const UserFluid& fluid) {
    if (std::find(_fluids.begin(), _fluids.end(), fluid) == _fluids.end()) {
        list(Refrigerant(makeSubstance(fluid)));
        _fluids.push_back(fluid);
    }
    return catalogue().find(fluid.name);
}

void Workspace::add(const Refrigerant& blend) {
    if (std::find(_blends.begin(), _blends.end(), blend) == _blends.end()) {
        list(blend);
        _blends.push_back(blend);
    }
}

void Workspace::add(const ModelChoice& model) {
    for (const ModelChoice& other : allChoices()) {
        if (other == model) {
            return;
        }
        if (trimmed(model.name).empty() || lowered(other.key()) == lowered(model.name)) {
            throw Error(Cause::BadInput, Message::tr("The model needs a name that no other model has."), "name");
        }
    }
    _models.push_back(model);
}

std::vector<ModelChoice> Workspace::allChoices() const {
    std::vector<ModelChoice> choices;
    for (const ModelInfo& info : allModels()) {
        if (!info.needsFile) {
            choices.push_back({std::string(info.key)});
        }
    }
    choices.insert(choices.end(), _models.begin(), _models.end());
    return choices;
}

PinnedPoint PinnedPoint::at(std::string name, const Refrigerant& fluid, const Properties& state) {
    const auto given = [&](Property property) { return Input{property, state[property].value_or(NAN)}; };
    if (!state[Property::Quality]) {
        return {std::move(name), fluid, given(Property::Temperature), given(Property::Pressure)};
    }
    const bool mayBeRetrograde = !fluid.isPure() && state.split && state.split->separation < 0.5;
    return {std::move(name), fluid, given(Property::Temperature),
            given(mayBeRetrograde ? Property::Density : Property::Quality)};
}

void Session::chooseFluid(const Refrigerant& refrigerant) {
    if (refrigerant.components() != fluid.components()) {
        viewpoint.zooms.clear();
        viewpoint.mapZooms.clear();
    }
    fluid = refrigerant;
}

void Session::addData(std::vector<DataSet> sets) {
    if (sets.empty()) {
        return;
    }
    if (std::none_of(sets.begin(), sets.end(), [&](const DataSet& set) { return set.isFor(fluid); })) {
        chooseFluid(std::max_element(sets.begin(), sets.end(), [](const DataSet& a, const DataSet& b) {
                        return a.points.size() < b.points.size();
                    })->fluid);
    }
    for (DataSet& set : sets) {
        data.push_back(std::make_shared<DataSet>(std::move(set)));
    }
    showData();
}

void Session::showData() {
    std::vector<Measurement> points;
    for (const DataPointer& set : data) {
        points.insert(points.end(), set->points.begin(), set->isFor(fluid) ? set->points.end() : set->points.begin());
    }
    if (deviation.spec.along != Along::Data) { // the other line's settings wait for its return
        deviation.spec.models.clear();
        deviation.otherPaths[deviation.spec.along] = deviation.spec;
        deviation.otherPaths.erase(Along::Data);
    }
    deviation.spec = {.models =
                          deviation.spec.along == Along::Data ? deviation.spec.models : std::vector{ModelChoice()},
                      .along = Along::Data};
    deviation.view = DeviationView::Plot;
    deviation.against = suitedAxis(points);
    viewpoint.tab = TabId::Deviations;
}

std::string Session::chartKey() const {
    if (chart.showsPlot) {
        return std::string(about(chart.plot.y).key) + "/" + std::string(about(chart.plot.x).key);
    }
    return binaryChart() ? keyOf(binaryChartKeys, *chart.binary) : chart.kind;
}

std::array<ChartAxis, 2> Session::chartAxes() const {
    const auto axis = [](Property property, bool isLog) {
        return ChartAxis{about(property).dimension, isLog, property};
    };
    if (chart.showsPlot) {
        return {axis(chart.plot.x, chart.plot.logX), axis(chart.plot.y, chart.plot.logY)};
    }
    if (const std::optional<BinaryChart> binary = binaryChart()) {
        return {ChartAxis{Dimension::Fraction},
                binary == BinaryChart::Glide
                    ? ChartAxis{Dimension::TemperatureDifference}
                    : axis(binary == BinaryChart::Pxy ? Property::Pressure : Property::Temperature, false)};
    }
    const ChartKind& kind = chartKind(chart.kind);
    return {axis(kind.x, kind.logX), axis(kind.y, kind.logY)};
}

AxisLimits Session::axisLimits() const {
    const auto found = chart.limits.find(chartKey());
    return found != chart.limits.end() ? found->second : AxisLimits();
}

FamilyChoices Session::families() const {
    const auto found = chart.families.find(chart.kind);
    return found != chart.families.end() ? found->second : FamilyChoices();
}

std::vector<Refrigerant> Session::withFluid(const std::vector<Refrigerant>& others) const {
    std::vector<Refrigerant> result{fluid};
    for (const Refrigerant& other : others) {
        if (std::find(result.begin(), result.end(), other) == result.end()) {
            result.push_back(other);
        }
    }
    return result;
}

} // namespace dewline
