#include "app/dialogs/dialogs.h"
#include "app/language.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPushButton>
#include <QScreen>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace dewline {
namespace {

class GuideBrowser final : public QTextBrowser {
public:
    GuideBrowser() {
        setOpenExternalLinks(true);
        document()->setDocumentMargin(18);
        connect(this, &QTextBrowser::sourceChanged, this, [this](const QUrl& page) { dress(page.fragment()); });
    }

    QVariant loadResource(int type, const QUrl& name) override {
        constexpr int pictureWidth = 720;
        const QVariant resource = QTextBrowser::loadResource(type, name);
        return type == QTextDocument::ImageResource
                   ? QImage::fromData(resource.toByteArray()).scaledToWidth(pictureWidth, Qt::SmoothTransformation)
                   : resource;
    }

private:
    /// Qt's Markdown has tight tables, and no anchors at its headings.
    void dress(const QString& section) {
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(4);
                format.setCellSpacing(0);
                format.setBorderCollapse(true);
                table->setFormat(format);
            }
        }
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 1) {
                format.setTopMargin(20);
                QTextCursor(block).setBlockFormat(format);
                if (block.text().toLower().replace(' ', '-') == section) {
                    moveCursor(QTextCursor::End); // from below, so that the heading comes to the top
                    setTextCursor(QTextCursor(block));
                }
            }
        }
    }
};

} // namespace

QDialog* makeGuideDialog(QWidget* parent) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Ui::tr("User guide"));
    auto* browser = new GuideBrowser;
    browser->setObjectName("guide");
    browser->setAccessibleName(dialog->windowTitle());
    auto* search = new QLineEdit;
    search->setPlaceholderText(Ui::tr("Find in this page, which is in English"));
    search->setAccessibleName(search->placeholderText());
    auto* back = new QPushButton(Ui::tr("Back"));
    back->setEnabled(false);
    auto* close = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(back, &QPushButton::clicked, browser, &QTextBrowser::backward);
    QObject::connect(browser, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    QObject::connect(close, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* next = new QPushButton(Ui::tr("Find"));
    next->setDefault(true);
    QObject::connect(next, &QPushButton::clicked, browser, [=] {
        if (!browser->find(search->text())) {
            browser->moveCursor(QTextCursor::Start);
            browser->find(search->text());
        }
    });
    auto* row = new QHBoxLayout;
    for (QWidget* part : std::initializer_list<QWidget*>{back, search, next, close}) {
        row->addWidget(part, part == search ? 1 : 0);
    }
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(browser);
    layout->addLayout(row);
    browser->setSource(QUrl("qrc:/docs/user-guide.md"));
    dialog->resize(QSize(830, 900).boundedTo(parent->screen()->availableSize() * 0.88));
    return dialog;
}

} // namespace dewline
