#include "app/reports/compare_report.h"
#include "app/reports/deviation_report.h"
#include "app/reports/fit_report.h"
#include "app/tabs/report_tab.h"
#include "engine/units/parsing.h"

#include <QPushButton>

namespace dewline {
namespace {

using P = Property;

bool isPlot(const Session& session) {
    return session.deviation.view == DeviationView::Plot;
}
bool isMap(const Session& session) {
    return session.deviation.view == DeviationView::Map;
}
bool isTermStudy(const Session& session) {
    return session.deviation.view == DeviationView::Terms;
}
bool isOnLines(const Session& session) {
    return isPlot(session) && session.deviation.spec.along != Along::Data;
}

const std::vector<Property>& phaseProperties() {
    static const std::vector properties{P::Density,
                                        P::Volume,
                                        P::Enthalpy,
                                        P::Entropy,
                                        P::IsobaricHeatCapacity,
                                        P::IsochoricHeatCapacity,
                                        P::HeatCapacityRatio,
                                        P::SpeedOfSound,
                                        P::Compressibility,
                                        P::FugacityCoefficient,
                                        P::JouleThomson};
    return properties;
}

Options<Measure> measureOptions(const Session& session) {
    const Along along = session.deviation.spec.along;
    std::vector<Measure> measures;
    const auto offer = [&](const Measure& measure) {
        if (std::count(measures.begin(), measures.end(), measure) == 0) {
            measures.push_back(measure);
        }
    };
    for (const DataPointer& data : along == Along::Data ? session.data : std::vector<DataPointer>()) {
        // Every row of a table has the same kinds of value, so a sample finds them.
        for (std::size_t i = 0; i < data->points.size() && data->isFor(session.fluid); i += i < 2000 ? 1 : 101) {
            offer(Measure::of(data->points[i], data->fluid.isPure()));
        }
    }
    const bool isSaturated = along == Along::Saturation || along == Along::Composition;
    if (isSaturated) {
        measures = {{P::Pressure}, {P::LatentHeat}};
        if (!session.fluid.isPure()) {
            measures.insert(measures.begin() + 1, {{P::Pressure, Side::Vapour}, {std::nullopt}});
        }
    }
    for (const Property property : along == Along::Data ? std::vector<Property>() : phaseProperties()) {
        for (const Side side : isSaturated ? std::vector{Side::Liquid, Side::Vapour}
                                           : std::vector{Side::Either, Side::Liquid, Side::Vapour}) {
            offer({property, side});
        }
    }
    std::for_each(session.deviation.spec.measures.begin(), session.deviation.spec.measures.end(), offer);
    Options<Measure> options;
    for (const Measure& measure : measures) {
        options.emplace_back(measure, qt(measure.name()));
    }
    return options;
}

void chooseAlong(Session& session, const Along& along) {
    DeviationSpec& spec = session.deviation.spec;
    std::map<Along, DeviationSpec>& others = session.deviation.otherPaths;
    const std::vector<ModelChoice> models = std::exchange(spec.models, {});
    const bool hasOwnAxis = session.deviation.against != spec.naturalAxis();
    others[spec.along] = spec;
    spec = others.contains(along) ? others.at(along) : DeviationSpec{.along = along};
    spec.models = models;
    const bool isNew = others.erase(along) == 0;
    if (isNew && along != Along::Data) {
        spec.measures = {along == Along::Saturation || along == Along::Composition ? Measure{P::Pressure}
                                                                                   : Measure{P::Density}};
    } else if (isNew && std::count(spec.models.begin(), spec.models.end(), ModelChoice()) == 0) {
        spec.models.insert(spec.models.begin(), ModelChoice());
    }
    session.deviation.against = hasOwnAxis ? session.deviation.against : spec.naturalAxis();
}

Report errorMap(const Session& session, std::size_t columns, Work& work) {
    const Viewpoint::Zooms& zooms = session.viewpoint.mapZooms;
    const auto zoom = zooms.find("ph");
    auto [figure, table] =
        errorMapReport(session.fluid, session.deviation.mapModel, session.deviation.mapProperty,
                       zoom != zooms.end() ? std::optional(zoom->second) : std::nullopt, columns, session.units, work);
    Report report{std::move(figure), std::move(table)};
    if (columns < 300) {
        report.finer = [session, columns](Work& next) { return errorMap(session, 3 * columns, next); };
    }
    return report;
}

Report computeDeviationReport(const Results& results, Work& work) {
    const Session& session = results.session;
    const DeviationSettings& settings = session.deviation;
    if (settings.view == DeviationView::Map) {
        return errorMap(session, session.viewpoint.mapZooms.empty() ? 36 : 108, work);
    }
    if (settings.view == DeviationView::Terms) {
        auto [figure, table] = termStudy(session.withFluid(settings.moreFluids), settings.termProperty, work);
        return {std::move(figure), std::move(table)};
    }
    if (settings.view == DeviationView::Cycle) {
        auto [figure, table] = modelEffectReport(results.duty(), session.fluid, settings.spec.models, work);
        return {std::move(figure), std::move(table)};
    }
    const bool isMeasured = settings.spec.along == Along::Data;
    const auto series = std::make_shared<std::vector<DeviationSeries>>(
        computeDeviations(settings.spec, session.withFluid(settings.moreFluids), session.data, work));
    return {deviationFigure(*series, settings.against, settings.band, isMeasured), statisticsTable(*series, isMeasured),
            [=](Work&) { return deviationPointTable(*series, isMeasured); }};
}

void addRangeRow(Form& form) {
    const auto dimension = [](const Session& session) {
        return session.deviation.spec.along == Along::Isotherm ? Dimension::Pressure : Dimension::Temperature;
    };
    const Binding<std::vector<double>> ends{
        [](const Session& session) {
            const std::optional<Interval>& range = session.deviation.spec.range;
            return range ? std::vector{range->low, range->high} : std::vector<double>();
        },
        [](Session& session, const std::vector<double>& values) { session.deviation.spec.range = asRange(values); }};
    form.addQuantities("range", Ui::tr("Range"), dimension, ends, Ui::tr("All, or: from; to")).isShown =
        [](const Session& session) { return isOnLines(session) && session.deviation.spec.along != Along::Composition; };
}

void addDataRows(Document& document, Form& form) {
    const auto isForData = [](const Session& session) {
        return isPlot(session) && session.deviation.spec.along == Along::Data;
    };
    auto* list = new Notice(Notice::Tone::Remark);
    form.addWidget({}, list,
                   [list](const Session& session) {
                       QStringList lines;
                       for (const DataPointer& data : session.data) {
                           lines << Ui::tr("%1: %2 values of %3")
                                        .arg(qt(data->name), QString::number(data->points.size()),
                                             qt(data->fluidName()));
                       }
                       list->setText(lines.isEmpty() ? Ui::tr("To add measured data, drop a file on the window, paste "
                                                              "cells with Ctrl+Shift+V, or use File ▸ Import.")
                                                     : lines.join('\n'));
                   })
        .isShown = isForData;
    auto* remove = new QPushButton(Ui::tr("Remove this fluid's data"));
    QObject::connect(remove, &QPushButton::clicked, &form, [&document, remove] {
        document.edit(remove->text(), [](Session& session) {
            std::erase_if(session.data, [&](const DataPointer& data) { return data->isFor(session.fluid); });
        });
    });
    form.addWidget({}, remove).isShown = [=](const Session& session) {
        return isForData(session) && !session.data.empty();
    };
}

} // namespace

ReportTab* makeDeviationsTab(Document& document, Form* settings) {
    Form& form = *settings;
    form.addChoice("deviation-view", Ui::tr("Show"),
                   always(Options<DeviationView>{{DeviationView::Plot, Ui::tr("Deviation plot")},
                                                 {DeviationView::Map, Ui::tr("Error map on p–h")},
                                                 {DeviationView::Cycle, Ui::tr("Effect on the cycle")},
                                                 {DeviationView::Terms, Ui::tr("Terms of ERK and BWR")}}),
                   bound(&Session::deviation, &DeviationSettings::view));
    const Reading<Options<ModelChoice>> models = [](const Session& session) {
        std::vector<ModelChoice> chosen = session.deviation.spec.models;
        chosen.push_back(session.deviation.mapModel);
        return modelOptions(session, chosen);
    };
    form.addSeveral("models", Ui::tr("Models"), models,
                    bound(&Session::deviation, &DeviationSettings::spec, &DeviationSpec::models))
        .isShown = [](const Session& session) { return !isMap(session) && !isTermStudy(session); };
    Options<Property> fitted;
    for (const Property property : {P::Volume, P::Enthalpy, P::Entropy}) {
        fitted.emplace_back(property, qt(about(property).name));
    }
    form.addChoice("term-property", Ui::tr("Property"), always(fitted),
                   bound(&Session::deviation, &DeviationSettings::termProperty))
        .isShown = isTermStudy;
    form.addChoice("map-model", Ui::tr("Model"), models, bound(&Session::deviation, &DeviationSettings::mapModel))
        .isShown = isMap;
    Options<Property> properties;
    for (const Property property : phaseProperties()) {
        properties.emplace_back(property, qt(about(property).name));
    }
    form.addChoice("map-property", Ui::tr("Property"), always(properties),
                   bound(&Session::deviation, &DeviationSettings::mapProperty))
        .isShown = isMap;

    const Options<Along> paths{{Along::Saturation, Ui::tr("Saturation line")},
                               {Along::Isotherm, Ui::tr("Isotherms")},
                               {Along::Isobar, Ui::tr("Isobars")},
                               {Along::Composition, Ui::tr("Composition")},
                               {Along::Data, Ui::tr("Measured data")}};
    form.addChoice<Along>(
            "along", Ui::tr("Along"), always(paths),
            {bound(&Session::deviation, &DeviationSettings::spec, &DeviationSpec::along).get, chooseAlong})
        .isShown = isPlot;
    Form::Row& measures =
        form.addSeveral<Measure>("properties", Ui::tr("Properties"), measureOptions,
                                 bound(&Session::deviation, &DeviationSettings::spec, &DeviationSpec::measures));
    measures.isShown = isPlot;
    measures.noneMeansAll = [](const Session& session) { return session.deviation.spec.along == Along::Data; };
    form.addQuantities(
            "lines", Ui::tr("At"),
            [](const Session& session) {
                return session.deviation.spec.along == Along::Isobar ? Dimension::Pressure : Dimension::Temperature;
            },
            bound(&Session::deviation, &DeviationSettings::spec, &DeviationSpec::lines),
            Ui::tr("One value, or several between semicolons"))
        .isShown = [](const Session& session) {
        return isOnLines(session) && session.deviation.spec.along != Along::Saturation;
    };
    addRangeRow(form);
    form.addCount("points", Ui::tr("Points"),
                  bound(&Session::deviation, &DeviationSettings::spec, &DeviationSpec::count))
        .isShown = isOnLines;
    form.addFluids("more-fluids", Ui::tr("More fluids"), bound(&Session::deviation, &DeviationSettings::moreFluids))
        .isShown = [](const Session& session) { return isPlot(session) || isTermStudy(session); };
    const Options<Against> axes{{Against::Temperature, Ui::tr("Temperature")},
                                {Against::ReducedTemperature, "T/Tc"},
                                {Against::Pressure, Ui::tr("Pressure")},
                                {Against::Composition, Ui::tr("Composition")}};
    form.addChoice("against", Ui::tr("Against"), always(axes), bound(&Session::deviation, &DeviationSettings::against))
        .isShown = isPlot;
    form.addQuantity("band", Ui::tr("Band ±"), [](const Session& session) { return session.deviation.bandDimension(); },
                     {[](const Session& session) {
                          return session.deviation.band * bandScale(session.deviation.bandDimension());
                      },
                      [](Session& session, const double& band) {
                          session.deviation.band = std::abs(band) / bandScale(session.deviation.bandDimension());
                      }})
        .isShown = isPlot;
    addDataRows(document, form);
    return new ReportTab(document, settings, computeDeviationReport, true);
}

} // namespace dewline
