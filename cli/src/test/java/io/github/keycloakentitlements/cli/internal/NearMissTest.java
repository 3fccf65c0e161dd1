package io.github.keycloakentitlements.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A restriction that is misspelt or misplaced does not pass for an absent one. JSON is written with single quotes. */
class NearMissTest {

    private static final String ID = "0b1f0f5e-6f0e-4b0a-9d55-2f6f1f3c7a11";
    private static final String SUBJECT = """
            'subject':{'type':'claims','id':'kim','properties':{'fabric_role':['projectOwner:p'],'did':'did:a:kim',\
            'scope':'storage.read:/ storage.modify:/',\
            'hub_capabilities':[{'did':'did:a:kim','path':'did:a:hub/**','allow':'R'}]}}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            slice  | properties | 'projectvalid':false                 | resource.properties.projectValid
            slice  | properties | 'project_valid':false                | resource.properties.projectValid
            slice  | properties | 'Project-Valid ':'no'                | resource.properties.projectValid
            slice  | properties | 'projectVaild':false                 | resource.properties.projectValid
            slice  | properties | 'projectIsValid':false               | resource.properties.projectValid
            slice  | properties | 'projectValid':true,'projecValid':0  | resource.properties.projectValid
            slice  | properties | 'projetVald':'false'                 | resource.properties.projectValid
            slice  | properties | 'projectVald':'expired'              | resource.properties.projectValid
            slice  | properties | 'slice_valid':false                  | resource.properties.sliceValid
            slice  | context    | 'projectValid':false                 | resource.properties.projectValid
            slice  | arguments  | 'sliceValid':false                   | resource.properties.sliceValid
            slice  | resource   | 'projectValid':false                 | resource.properties.projectValid
            slice  | request    | 'projectValid':false                 | resource.properties.projectValid
            slice  | resource   | 'Properties':{'sliceValid':false}    | resource.properties.sliceValid
            slice  | resource   | 'props':{'projectValid':false}       | resource.properties.projectValid
            sliver | properties | 'projectTag':[]                      | resource.properties.projectTags
            sliver | properties | 'Units':[{'category':'gpu'}]         | resource.properties.units
            sliver | context    | 'Time':'2027-05-03T14:00:00Z'        | context.time
            sliver | properties | 'time':'2027-05-03T14:00:00Z'        | context.time
            sliver | context    | 'held':[{'Institution':'unc.edu'}]   | institution
            file   | properties | 'Directory':true                     | resource.properties.directory
            file   | properties | 'is_directory':true                  | resource.properties.directory
            file   | context    | 'directory':true                     | resource.properties.directory
            hub    | context    | 'capabilty':'ID#C'                   | context.capability
            hub    | context    | 'Capability':'x'                     | context.capability
            hub    | properties | 'capability':'ID'                    | context.capability
            hub    | request    | 'contxt':{'capability':'ID'}         | context.capability
            hub    | resource   | 'context':{'capability':'ID'}        | context.capability
            """)
    void isABadRequestThatNamesWhatWasMeant(String type, String place, String members, String meant) {
        Run run = decide(type, place, members);

        assertThat(run.decisions()).containsExactly(false);
        assertThat(run.context(0).string("error")).contains("looks like " + meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            slice  | properties | 'colour':'red','projectName':'P','projectValidUntil':'2030','sliceId':7
            slice  | properties | 'projectValid':true,'project_valid':true
            sliver | properties | 'sliceAlias':'web','projectValue':1000,'projectTeam':'optics','projectMeta':{}
            slice  | context    | 'ip':'10.0.0.1','directory':true
            sliver | properties | 'unit':'GB','tags':['a']
            sliver | context    | 'mime':'text/plain','timer':5
            file   | context    | 'directory':'/home/kim'
            hub    | arguments  | 'capability':'print','projectValid':false
            hub    | request    | 'content':{'title':'x'}
            """)
    void anUnrelatedMemberIsPassedOver(String type, String place, String members) {
        Run run = decide(type, place, members);

        assertThat(run.decisions()).as(run.out()).containsExactly(true);
    }

    private static Run decide(String type, String place, String members) {
        String question = switch (type) {
            case "slice" -> "create slice s 'project':'p'";
            case "sliver" -> "create sliver s 'project':'p','category':'vm','size':1,'count':1";
            case "file" -> "RNTO file /a 'to':'/b'";
            default -> "read hub did:a:hub/a 'size':1";
        };
        String request = ("{" + SUBJECT + ",'action':{'name':'%s','properties':{'n':1<arguments>}},"
                        + "'resource':{'type':'%s','id':'%s','properties':{%s<properties>}<resource>},"
                        + "'context':{'n':1<context>}<request>}")
                .formatted((Object[]) question.split(" ", -1))
                .replace("<" + place + ">", "," + members.replace("ID", ID));
        return Run.of(request.replaceAll("<\\w+>", "").replace('\'', '"'), "decide");
    }
}
