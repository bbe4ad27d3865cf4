#include "tests/fuzz/parsers.h"

#include "app/session/results.h"
#include "app/session/session_file.h"
#include "engine/definitions/definitions.h"
#include "engine/io/batch.h"
#include "engine/io/imports/data_import.h"
#include "engine/io/imports/log_reader.h"
#include "engine/io/imports/map_reader.h"
#include "engine/io/imports/mix_file.h"
#include "engine/io/text_decoding.h"

namespace dewline {

int feedParsers(const std::string& bytes) {
    const Catalogue& catalogue = Catalogue::builtIn();
    const std::vector<std::function<void()>> readers{
        [&] { readQuantity(bytes, static_cast<Dimension>(bytes.size() % dimensionCount)); },
        [&] { static_cast<void>(catalogue.findOrEqualShares(bytes)); },
        [&] { ModelChoice::fromKey(bytes); },
        [&] { importData(bytes, "data", catalogue.find("R410A"), catalogue); },
        [&] {
            static_cast<void>(readMaps(RawTable(bytes, isMapHeading), "map", catalogue).drafts.front().completed());
        },
        [&] { readMixFile(bytes, catalogue); },
        [&] {
            const RawTable table(bytes, isLogHeading);
            Work work;
            evaluateLog(*readLog(table, LogPlan(table), "log").log, {}, catalogue.find("R410A"), work);
        },
        [&] {
            const RawTable table(bytes, isKnownHeading);
            std::vector<BatchRow> rows(1);
            RawTable::Cursor(table).next(rows[0].raw);
            BatchOptions options;
            options.fluid = catalogue.find("R134a");
            const Batch batch(table, catalogue, options);
            batch.compute(rows);
            static_cast<void>(batch.account().lines());
            static_cast<void>(batch.cells(rows[0]));
        },
        [&] {
            Session session;
            session.chooseFluid(session.workspace.add(readFluidFile(decodeText(bytes))));
            evaluate(session);
        },
        [&] { evaluate({.model = readModelFile(decodeText(bytes), "")}); },
        [&] { readSession(sessionText(evaluate(readSession(bytes)).session)); },
    };
    int accepted = 0;
    for (const auto& read : readers) {
        try {
            read();
            ++accepted;
        } catch (const Error&) {
            continue;
        }
    }
    return accepted;
}

} // namespace dewline
