package org.amsp.domain.internal;

import java.util.Optional;
import org.amsp.common.Catalog;
import org.amsp.domain.Domain;
import org.amsp.model.Study;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableView;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The setting by which a study tells a machine without its domain what to install. Every format keeps settings. */
public final class DomainBundle {
    private DomainBundle() {}

    /** The study itself if it needs no such setting or has it; otherwise a copy with it. */
    public static Study notedIn(Study study, Catalog<Domain> domains) {
        if (study.getSettings() == null) {
            return study;
        }
        TableView settings = new TableView(study.getSettings());
        Optional<String> bundle = StudyTables.domain(study).flatMap(domains::thirdPartyBundle);
        if (!settings.has(StudyTables.VALUE)
                || bundle.isEmpty()
                || bundle.equals(StudyTables.setting(study, StudyTables.DOMAIN_BUNDLE))) {
            return study;
        }
        Study copy = EcoreUtil.copy(study);
        StudyTables.putSetting(copy, StudyTables.DOMAIN_BUNDLE, bundle.get());
        return copy;
    }
}
