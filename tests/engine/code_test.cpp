#include "engine/analysis/model_code.h"
#include "engine/analysis/saturation_fit.h"
#include "engine/code/source_text.h"
#include "engine/io/workbooks/formula_sheet.h"
#include "engine/numerics/round_values.h"
#include "tests/support/fits.h"

#include <QProcess>
#include <QTemporaryDir>

using namespace dewline;
using P = Property;

namespace {

using States = std::vector<std::vector<double>>;

struct Call {
    const Routine* routine;
    std::vector<double> state;
};

std::vector<Call> callsOf(const Code& code, const States& states) {
    std::vector<Call> calls;
    for (const Routine& routine : code.program.routines) {
        for (const std::vector<double>& state : routine.meaning ? states : States()) {
            calls.push_back({&routine, state});
        }
    }
    return calls;
}

std::string callText(const Call& call) {
    std::vector<std::string> arguments;
    std::ranges::transform(argumentsOf(*call.routine, call.state), std::back_inserter(arguments),
                           [](double value) { return allDigits(value); });
    return "x_" + call.routine->name + "(" + joined(arguments, ", ") + ")";
}

/// Builds and runs exported code in a folder of its own. What fails gives no numbers, and says why.
class Bench {
public:
    std::vector<double> inC(const Code& code, const std::vector<Call>& calls) {
        std::string text = "#include \"x.h\"\n#include \"x.h\"\n#include <stdio.h>\nint main(void) {\n";
        for (const Call& call : calls) {
            text += "printf(\"%.17g\\n\", (double)" + callText(call) + ");\n";
        }
        write("x.h", cHeader(code, "x"));
        write("main.c", text + "return 0;\n}\n");
        QFile::remove(_folder.filePath("main"));
        numbersOf(COMPILER, {"-x", "c", "-std=c99", "-pedantic", "-Wall", "-Wextra", "-Wdouble-promotion", "-Werror",
                             "main.c", "-lm", "-o", "main"});
        return numbersOf(_folder.filePath("main"), {});
    }

    std::vector<double> inPython(const Code& code, const std::vector<Call>& calls) {
        std::string text = "from x import *\n";
        for (const Call& call : calls) {
            text += "print(repr(" + callText(call) + "))\n";
        }
        write("x.py", pythonModule(code, "x"));
        write("main.py", text);
        return numbersOf(PYTHON, {"-B", "-W", "error", "main.py"});
    }

private:
    void write(const QString& name, const std::string& text) {
        QFile file(_folder.filePath(name));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(text.c_str(), static_cast<qint64>(text.size()));
    }

    std::vector<double> numbersOf(const QString& program, const QStringList& arguments) {
        QProcess process;
        process.setWorkingDirectory(_folder.path());
        process.start(program, arguments);
        if (!process.waitForFinished(-1) || process.exitCode() != 0) {
            QTest::qFail(qPrintable(program + ": " + process.readAllStandardError().left(900)), __FILE__, __LINE__);
            return {};
        }
        std::vector<double> numbers;
        for (const QByteArray& line : process.readAllStandardOutput().trimmed().split('\n')) {
            numbers.push_back(line.contains("nan") ? NAN : line.toDouble());
        }
        return numbers;
    }

    QTemporaryDir _folder;
};

/// NaN where the engine refuses or only extrapolates.
double engineValue(const PropertySource& source, const Call& call) {
    const auto [first, second] = inputsOf(*call.routine, call.state);
    const std::optional<Properties> state = source.tryLookUp(first, second);
    return state && !source.limits().isExceededBy(valueOf(*state, P::Temperature), valueOf(*state, P::Pressure))
               ? valueOf(*state, call.routine->meaning->result)
               : NAN;
}

/// What a relative error is taken of. The zeros of h and s are arbitrary, so they get a typical size.
double sizeOf(Property property, double value) {
    return std::abs(value) + (property == P::Enthalpy ? 1e5 : 0) + (property == P::Entropy ? 1e3 : 0);
}

bool isNearTheTop(const PropertySource& source, const Call& call) {
    const std::optional<DomeTop> top = source.domeTop();
    const bool takesT = call.routine->parameters[0] == "T";
    return top && std::abs(takesT ? call.state[0] / top->critical.temperature - 1
                                  : call.state[1] / top->critical.pressure - 1) < 0.02;
}

/// The figure that the heading gives for a routine in float.
double statedFloatError(const Code& code, const Routine& routine) {
    const std::string start = routine.name + " in float: up to ";
    const auto line =
        std::ranges::find_if(code.heading, [&](const std::string& one) { return one.starts_with(start); });
    return line == code.heading.end() ? NAN : std::stod(line->substr(start.size()));
}

SourcePointer sourceOf(const QString& fluid, const QString& model) {
    const Refrigerant refrigerant = named(fluid.toStdString());
    if (model.startsWith("fit ")) {
        return prepare(refrigerant, fitted({model.mid(4).toStdString(), refrigerant}).model);
    }
    if (model == "own cubic") {
        return prepare(refrigerant, {.family = "cubic",
                                     .constants = {{"omega_a", {0.45}},
                                                   {"omega_b", {0.075}},
                                                   {"omega_c", {-0.012}},
                                                   {"omega_d", {-0.08}},
                                                   {"C1", {0.37, 1.54, -0.27}}}});
    }
    return prepare(refrigerant, ModelChoice::fromKey(model.toStdString()));
}

void addEveryKindOfModel() {
    QTest::addColumn<QString>("fluid");
    QTest::addColumn<QString>("model");
    const std::vector<std::pair<const char*, const char*>> rows{
        {"R134a", "erk"},       {"R290", "fit erk"},       {"R22", "bwr"},
        {"R717", "fit bwr"},    {"R22", "hsds"},           {"R1234yf", "fit hsds"},
        {"R245fa", "ism"},      {"R600a", "fit ism"},      {"R32", "geos3c"},
        {"R744", "fit geos3c"}, {"R290", "srk"},           {"R134a", "pr"},
        {"R125", "sw"},         {"R717", "pr+translated"}, {"R1234ze(E)", "srk+alpha3"},
        {"R152a", "own cubic"}};
    for (const auto& [fluid, model] : rows) {
        QTest::addRow("%s %s", fluid, model) << fluid << model;
    }
}

} // namespace

class CodeTest : public QObject {
    Q_OBJECT

private slots:
    void cAndPythonEqualTheEngine_data() { addEveryKindOfModel(); }
    void cAndPythonEqualTheEngine() {
        QFETCH(const QString, fluid);
        QFETCH(const QString, model);
        const SourcePointer source = sourceOf(fluid, model);
        const Code code{modelProgram(*source)};
        const Limits limits = source->limits();
        States states = statesAcross(limits, 9);
        states.insert(states.end(), {{0.9 * limits.lowestTemperature, 1e5},
                                     {1.1 * limits.highestTemperature, 1e5},
                                     {limits.highestTemperature - 1, 1.1 * limits.highestPressure},
                                     {-300, -1e5},
                                     {0, 0}});
        const std::vector<Call> calls = callsOf(code, states);
        for (const std::vector<double>& values : {Bench().inC(code, calls), Bench().inPython(code, calls)}) {
            QCOMPARE(values.size(), calls.size());
            QVERIFY(std::ranges::count_if(values, [](double value) { return std::isfinite(value); }) > 15);
            for (std::size_t i = 0; i < calls.size(); ++i) {
                const double expected = engineValue(*source, calls[i]);
                if (std::isnan(expected)) {
                    QVERIFY2(std::isnan(values[i]), callText(calls[i]).c_str());
                } else if (!std::isnan(values[i]) || !isNearTheTop(*source, calls[i])) {
                    CHECK_NEAR_AT(values[i], expected, 1e-9 * sizeOf(calls[i].routine->meaning->result, expected),
                                  callText(calls[i]));
                }
            }
        }
    }

    void randomFluidsAndModelsEqualTheEngine() {
        Dice dice(16);
        std::vector<Refrigerant> fluids = Catalogue::builtIn().withReferenceModel();
        std::erase_if(fluids, [](const Refrigerant& one) { return !one.isPure(); });
        for (int i = 0; i < 25 * effort(); ++i) {
            const Refrigerant& fluid = dice.pick(fluids);
            const std::string model = dice.pick(std::array{"geos3c", "srk", "pr", "sw", "hsds", "ism", "erk", "bwr"});
            SourcePointer source;
            if (errorOf([&] { source = prepare(fluid, {model}); })) {
                continue;
            }
            const Code code{modelProgram(*source)};
            for (const Call& call : callsOf(code, statesAcross(source->limits(), 4 + dice.below(4)))) {
                const double expected = engineValue(*source, call);
                const double value = run(code.program, call.routine->name, argumentsOf(*call.routine, call.state));
                const std::string place = joined({fluid.name(), model, callText(call)}, " ");
                QVERIFY2(std::isnan(value) == std::isnan(expected) || isNearTheTop(*source, call), place.c_str());
                QVERIFY2(!(std::abs(value - expected) > 1e-9 * sizeOf(call.routine->meaning->result, expected)),
                         mismatch("", value, expected, place).c_str());
            }
        }
    }

    void floatsKeepTheStatedError_data() { addEveryKindOfModel(); }
    void floatsKeepTheStatedError() {
        QFETCH(const QString, fluid);
        QFETCH(const QString, model);
        const SourcePointer source = sourceOf(fluid, model);
        Work work;
        const Code code = modelCode(*source, Precision::Float, {}, work);
        States states = statesAcross(source->limits(), 7); // not the grid that the error was measured on
        states = {states.begin() + 1, states.end() - 1};   // a float may round the very ends out of range
        std::vector<Call> calls = callsOf(code, states);
        std::erase_if(calls, [&](const Call& call) {
            return isNearTheTop(*source, call) || std::isnan(engineValue(*source, call));
        });
        const std::vector<double> values = Bench().inC(code, calls);
        QCOMPARE(values.size(), calls.size());
        for (std::size_t i = 0; i < calls.size(); ++i) {
            const double expected = engineValue(*source, calls[i]);
            const double size = about(calls[i].routine->meaning->result).hasArbitraryZero() ? 1 : expected;
            CHECK_NEAR_AT(values[i], expected, size * statedFloatError(code, *calls[i].routine), callText(calls[i]));
        }
    }

    void saturationKeepsWithinTheError_data() {
        QTest::addColumn<QString>("fluid");
        QTest::addColumn<double>("within");
        QTest::addColumn<bool>("inFloat");
        QTest::newRow("a blend") << "R454B" << 0.05 << false;
        QTest::newRow("a wide glide in float") << "R455A" << 0.005 << true;
        QTest::newRow("a fluid that freezes above -50 C") << "R718" << 1e-4 << false;
    }
    void saturationKeepsWithinTheError() {
        QFETCH(const QString, fluid);
        QFETCH(const double, within);
        QFETCH(const bool, inFloat);
        const FluidPointer engine = fluidNamed(fluid.toStdString());
        Work work;
        const SaturationFit fit = fitSaturation(
            {.source = engine, .within = within, .precision = inFloat ? Precision::Float : Precision::Double}, work);
        std::vector<Call> calls;
        for (const Routine& routine : fit.code.program.routines) {
            for (const double temperature : evenSteps(fit.temperatures, 101)) {
                const State state = engine->flash(givenT(temperature), givenQ(routine.meaning->quality.value()));
                calls.push_back({&routine, {temperature, state.pressure}});
            }
        }
        QCOMPARE(calls.size(), 404);
        calls.push_back({calls[0].routine, {1, 1}});
        for (const std::vector<double>& values : {Bench().inC(fit.code, calls), Bench().inPython(fit.code, calls)}) {
            QCOMPARE(values.size(), calls.size());
            QVERIFY(std::isnan(values.back()));
            for (std::size_t i = 0; i + 1 < calls.size(); ++i) {
                const Meaning& meaning = *calls[i].routine->meaning;
                const double temperature = meaning.result == P::Temperature
                                               ? values[i]
                                               : engine->flash(givenP(values[i]), givenQ(*meaning.quality)).temperature;
                CHECK_NEAR_AT(temperature, calls[i].state[0], within, callText(calls[i]));
            }
        }
    }

    void saturationTakesNoMoreTermsThanItNeeds() {
        Work work;
        const SaturationFit fit = fitSaturation({.source = fluidNamed("R454B"), .within = 0.05}, work);
        CHECK_NEAR(fit.temperatures.low, 223.15, 1e-9);
        CHECK_NEAR(fit.temperatures.high, 0.95 * fluidNamed("R454B")->critical().temperature, 1e-9);
        const SaturationCurve& dew = fit.curves.at(0);
        const auto termsWithin = [&](double error) {
            return fitSaturation({.source = fluidNamed("R454B"), .within = error}, work).curves.at(0).terms;
        };
        QCOMPARE(termsWithin(1.01 * dew.largestError), dew.terms);
        QVERIFY(termsWithin(0.95 * dew.largestError) > dew.terms);
        QVERIFY(termsWithin(1) < dew.terms);
        QVERIFY(errorOf([&] { termsWithin(1e-15); }).has_value());
    }

    void aPoorModelsSaturationSaysSo() {
        Work work;
        const SaturationFit fit = fitSaturation({.source = fluidNamed("R454B", "pr")}, work);
        QVERIFY(mentions(fit.warnings, "off the reference equation"));
        QVERIFY(holds(cHeader(fit.code, "x"), "Warning: Peng"));
    }

    void namesStayText() {
        Work work;
        ModelChoice model = fitted({"erk", named("R290")}).model;
        model.name = "a */ #error /* \"\"\" \\\nraise SystemExit(3) ?\?/\r#error\\";
        const Code code = modelCode(*prepare(named("R290"), model), Precision::Double, {}, work);
        const std::vector<Call> calls = callsOf(code, {{320, 5e5}});
        QCOMPARE(Bench().inC(code, calls).size(), 3);
        QCOMPARE(Bench().inPython(code, calls).size(), 3);
        QCOMPARE(identifierLike("R1234ze(E)").find_first_of("()"), std::string::npos);
        QVERIFY(std::isalpha(identifierLike("134a")[0]) != 0);
    }

    void theWorkbookHoldsFormulasAndTheirValues() {
        Work work;
        const SourcePointer source = prepare(named("R22"), {"erk"});
        const std::vector<FormulaSheet> sheets = formulaSheets(modelCode(*source, Precision::Double, {}, work));
        const std::vector<FormulaSheet::Cell>& cells = sheets.at(0).cells;
        QCOMPARE(sheets[0].inputs, 2);
        QVERIFY(!cells.at(2).formula.empty());
        const double volume =
            valueOf(source->lookUp(givenT(cells[0].values.at(1)), givenP(cells[1].values.at(1))), P::Volume);
        CHECK_NEAR(cells[2].values.at(1), volume, 1e-9 * volume);
    }

    void whatHasNoCodeIsRefused() {
        CHECK_REFUSED(modelProgram(*prepare(named("R32"))), NotCovered, "choose a compact model");
        CHECK_REFUSED(modelProgram(*prepare(named("R410A"), {"pr"})), NotCovered, "");
    }
};

QTEST_GUILESS_MAIN(CodeTest)
#include "code_test.moc"
