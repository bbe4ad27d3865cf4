#include "engine/io/batch.h"
#include "engine/io/imports/data_import.h"
#include "engine/io/imports/mix_file.h"
#include "engine/io/workbooks/workbook_check.h"
#include "engine/io/workbooks/workbook_writer.h"
#include "tests/support/checks.h"
#include "tests/support/workbooks.h"

#include <QTemporaryDir>

using namespace dewline;
using P = Property;

namespace {

using Cells = std::vector<std::string>;

std::vector<Cells> rowsOf(const std::string& bytes, const ReadOptions& options = {}) {
    const RawTable table(bytes, isKnownHeading, options);
    std::vector<Cells> rows;
    RawRow row;
    for (RawTable::Cursor cursor(table); cursor.next(row);) {
        rows.emplace_back(row.cells).resize(table.headings().size());
    }
    return rows;
}

struct Looked {
    std::vector<BatchRow> rows;
    std::string csv;
    Messages account;

    [[nodiscard]] double value(Property property, std::size_t row = 0) const {
        return valueOf(rows.at(row).state.value(), property);
    }
};

Looked lookUp(const std::string& bytes, std::vector<std::string> given = {}) {
    const RawTable raw(bytes, isKnownHeading);
    const Batch batch(raw, Catalogue::builtIn(), {.fluid = named("R134a"), .given = std::move(given)});
    Looked result{{}, {}, batch.account().lines()};
    RawRow row;
    for (RawTable::Cursor cursor(raw); cursor.next(row);) {
        result.rows.push_back({row, {}, {}, {}, {}});
    }
    batch.compute(result.rows);
    Table table = batch.emptyTable();
    std::ranges::transform(result.rows, std::back_inserter(table.rows),
                           [&](const BatchRow& one) { return batch.cells(one); });
    result.csv = toCsv(table, Units());
    return result;
}

/// A table with all that gets in the way. Each good row has a temperature of its own, by which it can be found again.
class MessyTable {
public:
    explicit MessyTable(Dice& dice) : _dice(dice) {
        for (std::size_t count = 1 + dice.below(3); sheets.size() < count;) {
            fill(sheets.emplace_back("Day " + std::to_string(sheets.size() + 1), std::vector<Cells>()));
        }
    }

    struct Line {
        std::string sheet;
        std::size_t number;
        double temperature; ///< NaN for one that is no data of this table.
    };

    std::vector<std::pair<std::string, std::vector<Cells>>> sheets;
    std::vector<Line> lines; ///< All but the blank ones and the table's headings.

private:
    void fill(std::pair<std::string, std::vector<Cells>>& sheet) {
        std::vector<Cells>& rows = sheet.second;
        const auto add = [&](Cells cells, double temperature) {
            rows.push_back(std::move(cells));
            lines.push_back({sheet.first, rows.size(), temperature});
        };
        if (_dice.below(2) == 0) {
            add({"Densities of run 7"}, NAN);
        }
        for (std::size_t block = 0, count = 1 + _dice.below(3); block < count; ++block) {
            const bool isSwapped = block > 0 && _dice.below(3) == 0;
            const auto ordered = [=](Cells cells) {
                std::swap(cells[1], cells[isSwapped ? 3 : 1]);
                return cells;
            };
            rows.push_back(ordered({"tag", "T [K]", "p [bar]", "rho [kg/m3]"}));
            for (std::size_t i = 0, more = 2 + _dice.below(5); i < more; ++i) {
                const double temperature = 250 + static_cast<double>(lines.size()) / 4;
                add(ordered({_dice.pick(Cells{"a", "#1", "%2", "!", "// b", "#NAME?", ""}), allDigits(temperature),
                             "50", "1300.5"}),
                    temperature);
                if (const std::size_t kind = _dice.below(8); kind < 3) {
                    add(std::vector<Cells>{{"# pump off"},
                                           {"b", "oops", "50", "1300"},
                                           {"c", "300", "50", "1300", "7"}}[kind],
                        NAN);
                }
                rows.insert(rows.end(), _dice.below(6) == 0 ? 1 : 0, Cells());
            }
            if (_dice.below(4) == 0) {
                add({"tag", "T [°F]", "p [psia]", "rho [lb/ft3]"}, NAN);
                add({"d", "80", "500", "76"}, NAN);
            }
        }
    }

    Dice& _dice;
};

} // namespace

class ReaderTest : public QObject {
    Q_OBJECT

private slots:
    void everyRowIsUsedOrReported() {
        Dice dice(17);
        for (int round = 0; round < 150 * effort(); ++round) {
            MessyTable table(dice);
            std::string text;
            const char* separator = dice.pick(std::array{",", ";", "\t"});
            for (const Cells& row : table.sheets[0].second) {
                text += joined(row, separator).append("\n");
            }
            const bool inWorkbook = dice.below(2) == 0;
            std::erase_if(table.lines,
                          [&](const MessyTable::Line& line) { return !inWorkbook && line.sheet != "Day 1"; });
            const Import import =
                importData(inWorkbook ? workbookOf(table.sheets) : text, "data", named("R134a"), Catalogue::builtIn());
            const std::vector<Measurement>& points = import.sets.at(0).points;
            QVERIFY2(points.size() == import.account.usedRows(), text.c_str());
            QVERIFY2(points.size() + import.account.unusedRows().size() == table.lines.size(), text.c_str());
            for (const auto& [sheet, number, temperature] : table.lines) {
                const bool isReported =
                    import.account.unusedRows().contains(number, inWorkbook && table.sheets.size() > 1 ? sheet : "");
                const auto isIt = [wanted = temperature](const Measurement& point) {
                    return point.first.value == wanted && point.value == 1300.5;
                };
                QVERIFY2(isReported == std::isnan(temperature), text.c_str());
                QVERIFY2(isReported || std::ranges::count_if(points, isIt) == 1, text.c_str());
            }
            QVERIFY(mentions(import.account.lines(), "“tag”"));
        }
    }

    void aMarkTakesOutANumberButNotALabel() {
        QCOMPARE(rowsOf("T [C],p [bar]\n1,2\n#3,4\n#NAME?,5\n").size(), 2);
        QCOMPARE(rowsOf("no,T [C],p [bar]\n#1,1,2\n# a note, 5\n").size(), 1);
        QCOMPARE(rowsOf("no,T（C）,p [bar]\n-,-,-\na,1,2\nTotal,1,2\n").size(), 1);
        QVERIFY(mentions(RawTable("no,T [C],p [bar]\n\"a,1,2\nb,3,4\nc\",5,6\n", isKnownHeading).account().lines(),
                         "lines 2 to 4"));
    }

    void aSummaryIsNoMeasurement() {
        const std::string text = "no,T [C],p [bar]\na,1,2\nAverage:,1,2\nGrand total,1,2\nMittelwert,1,2\nMax.,1,2\n";
        QCOMPARE(rowsOf(text).size(), 2);
        const Messages account = RawTable(text, isKnownHeading).account().lines();
        QVERIFY(mentions(account, "totals or averages: 3–5") && mentions(account, "read as data: 6"));
    }

    void sheetsAreReadOrNamed() {
        const std::vector<Cells> table{{"T [C]", "p [bar]"}, {"20", "3"}};
        const std::string book = workbookOf(
            {{"Cover", {{"Report"}}}, {"R32", table}, {"22", table}, {"Other", {{"T [F]", "p [psia]"}, {"1", "2"}}}});
        const Looked looked = lookUp(book);
        QCOMPARE(looked.rows.at(0).source->refrigerant().name(), "R32");
        QCOMPARE(looked.rows.at(1).source->refrigerant().name(), "R134a");
        QVERIFY(mentions(looked.account, "not read: “Cover”, “Other”"));
        QCOMPARE(rowsOf(book, {.sheet = "other"}), (std::vector<Cells>{{"1", "2"}}));
        QCOMPARE(rowsOf(book, {.sheet = "4"}).size(), 1);
        CHECK_REFUSED(rowsOf(book, {.sheet = "R22"}), BadInput, "Cover, R32, 22, Other");
    }

    void cellsAreReadByTheirFormat() {
        const auto cell = [](const char* xml, const char* settings = "") {
            return rowsOf(workbookOf({{"A", {{"T_x000D_ [C]", "p [bar]", "note"}, {"1", "2", xml}}}}, settings))
                .at(0)
                .at(2);
        };
        QCOMPARE(cell(R"(<c s="1"><v>0.35</v></c>)"), "35%");
        QCOMPARE(cell(R"(<c s="2"><v>45352</v></c>)"), "2024-03-01");
        QCOMPARE(cell(R"(<c s="2"><v>43890.5</v></c>)", R"(<workbookPr date1904="1"/>)"), "2024-03-01 12:00:00");
        QCOMPARE(cell(R"(<c s="3"><v>0.4375</v></c>)"), "10:30:00");
        QCOMPARE(cell(R"(<c s="4"><v>1.5</v></c>)"), "36:00:00");
        QCOMPARE(cell(R"(<c s="5"><v>9.1999999999999993</v></c>)"), "9.2");
        QCOMPARE(cell("a_x000D_b_x005F_x0041_"), "a\nb_x0041_");
        const Looked looked = lookUp(
            workbookOf({{"A", {{"T [C]", "q"}, {"5", R"(<c s="1"><v>0.35</v></c>)"}, {"<c><f>A2+1</f></c>", "1"}}}}));
        CHECK_NEAR(looked.value(P::Quality), 0.35, 1e-12);
        QVERIFY(mentions({looked.rows.at(1).error}, "formula with no stored value"));
    }

    void aCodePageIsKnownOrAskedFor() {
        const std::string chinese = "\xce\xbb\xd6\xc3,T [K],p [bar]\n\xce\xfc\xc6\xf8,1,2\n";
        CHECK_REFUSED(rowsOf(chinese), Ambiguous, "--encoding");
        QCOMPARE(rowsOf(chinese, {.encoding = "gbk"}).at(0).at(0), "吸气");
        CHECK_REFUSED(rowsOf("a,T [K],p [bar]\n\xcc\xe5\xf1\xf2\xee,1,2\n"), Ambiguous, "--encoding");
        CHECK_REFUSED(rowsOf(chinese, {.encoding = "utf-8"}), File, "not text in");
        CHECK_REFUSED(rowsOf(chinese, {.encoding = "morse"}), BadInput, "unknown");
        const std::string western = "Ort,T [\xb0"
                                    "C],p [bar]\nGr\xf6\xdf"
                                    "e,1,2\n";
        QCOMPARE(rowsOf(western).at(0).at(0), "Größe");
        QVERIFY(mentions(lookUp(western).account, "Windows-1252"));
    }

    void batchFindsItsTwoColumns() {
        const Looked line = lookUp("p [bar],Tsat [°C],T_line [°C]\n3.5,5,12\n");
        CHECK_NEAR(line.value(P::Temperature), 285.15, 1e-9);
        QVERIFY(mentions(line.account, "“T_line [°C]” was taken"));
        CHECK_REFUSED(lookUp("p [bar],Tsat [°C]\n3.5,5\n"), BadInput, "two state columns");
        CHECK_REFUSED(lookUp("p [bar],T ambient [°C],superheat [K]\n3.5,5,7\n"), BadInput, "two state columns");
        CHECK_NEAR(lookUp("Tsat [°C],q\n5,1\n").value(P::Pressure), 3.4966e5, 10);
        const std::string log = "p_suction [bar],T_suction [°C],p_discharge (psig),T4\n2,10,150,170\n";
        CHECK_REFUSED(lookUp(log), BadInput, "--given");
        CHECK_NEAR(lookUp(log, {"t_suction", "p_suction"}).value(P::Pressure), 2e5, 1e-6);
        CHECK_NEAR(lookUp(log, {"T4 [F]", "p_discharge"}).value(P::Temperature), 349.8167, 1e-4);
        CHECK_NEAR(lookUp("T [C],Gauge pressure [bar]\n20,1\n").value(P::Pressure), 201325, 1e-6);
    }

    void batchCarriesWhatIsTheUsers() {
        const Looked looked =
            lookUp("Model;Reference;phase;error;serial;run;T [C];p [bar]\nRooftop;A 7;L1;none;007;1,10;20;3,5\n");
        QVERIFY2(looked.csv.starts_with("Model,Reference,input phase,input error,serial,run,fluid,"),
                 looked.csv.c_str());
        QVERIFY(holds(looked.csv, "\nRooftop,A 7,L1,none,007,1.10,R134a,reference,"));
        QVERIFY(mentions(looked.account, "“Model” sets nothing"));
        QVERIFY(!holds(lookUp(looked.csv).csv, "input warnings"));
    }

    void aRowsPhaseDecidesNearSaturation() {
        const Looked looked = lookUp("T [C],p [bar],phase\n5,3.5,vapour\n5,3.5,liquid\n5,9,vapour\n");
        CHECK_NEAR(looked.value(P::Enthalpy, 0), 401.49e3, 10);
        CHECK_NEAR(looked.value(P::Enthalpy, 1), 206.75e3, 10);
        QVERIFY(mentions(looked.rows.at(2).state.value().warnings, "another phase"));
    }

    void readsTheWorkbooksThatItWrote() {
        const Cells texts{"=1+1", "a_x0041_b", "two\nlines", "'-1", "\"", "<r>x</r>", "bell\a", "007"};
        Table table{{},
                    {},
                    {{"", Message::literal("note")},
                     {"", Message::literal("T"), Dimension::Temperature},
                     {"", Message::literal("p"), Dimension::Pressure}}};
        std::ranges::transform(texts, std::back_inserter(table.rows), [](const std::string& text) {
            return std::vector<Cell>{text, 300.0, 1.234e5};
        });
        const std::vector<Cells> rows = rowsOf(toWorkbook({table}, Units()));
        QCOMPARE(rows.size(), texts.size());
        for (std::size_t i = 0; i < rows.size(); ++i) {
            QCOMPARE(rows[i].at(0), texts[i]);
            QCOMPARE(rows[i].at(2), "1.234");
        }
    }

    void aWorkbookThatIsCutShortIsNoticed() {
        const QTemporaryDir folder;
        const auto isWhole = [path = folder.filePath("a.xlsx").toStdString()](const char* sheet, std::size_t cells) {
            writeFile(path, zipped({{"a.xml", std::string("<?xml?>\n") + sheet}}));
            return isWholeWorkbook(path, cells);
        };
        QVERIFY(isWhole("<w a=''><c></c><c></c></w>\n", 2));
        QVERIFY(!isWhole("<w a=''><c></c><c></c>", 2));
        QVERIFY(!isWhole("<w a=''><c></c></w>", 2));
        CHECK_REFUSED(requireFitsWorkbook(240'000, 135), BadInput, "write CSV");
    }

    void jsonStaysWellFormed() { QCOMPARE(JsonWriter().value("a\xff\x01°").text(), "\"a\ufffd\\u0001°\""); }

    void readsAMixFile() {
        const Refrigerant blend =
            readMixFile("Trial\r\n 66 353 5050 6\r\n 2 \r\nfluids\\R32.FLD\r\nR1234YF.FLD\r\n 0.75D0\r\n .25\r\n 0\r\n",
                        Catalogue::builtIn());
        CHECK_NEAR(blend.moleFractions()[0], 0.75, 1e-15);
        QCOMPARE(readMixFile("R410A\n1\n2\nR32.FLD\nR125.FLD\n0.697615\n0.302385\n", Catalogue::builtIn()).name(),
                 "R410A");
        CHECK_REFUSED(readMixFile("Trial\n1\n3\nR32.FLD\nR125.FLD\n0.5\n0.5\n", Catalogue::builtIn()), File, "Line 8");
    }
};

QTEST_GUILESS_MAIN(ReaderTest)
#include "reader_test.moc"
