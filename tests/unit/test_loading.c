// Rule files: their errors, layers and limits. The elements start on line 2.
#include "testing.h"

static void errors_in_successors_have_their_line_and_column(void) {
    CHECK_TEXT(load_error("<rule id='a' symbol='Lot'>\n  <do>extrud(3) A</do></rule>"),
               "rules.xml:3:7: error: unknown operation or rule 'extrud'; did you mean 'extrude'?");
    // An entity and an accent are four and one columns wide.
    CHECK_TEXT(load_error("<attribute name='height' type='number'/><rule id='a' symbol='Lot'><do>\n"
                          "/* \xc3\xa9 */ case 1 &lt; heigth: A else: B</do></rule>"),
               "rules.xml:3:21: error: unknown name 'heigth'; did you mean 'height'?");
    CHECK_TEXT(
        load_error(
            "<rule id='a' symbol='Lot'><do><!-- x\n --><![CDATA[comp(f) { tpo: A }]]></do></rule>"),
        "rules.xml:3:24: error: 'tpo' is not a selector of comp; did you mean 'top'?");
}

static const char *successor_error(const char *successor) {
    return load_error(text_format(arena,
                                  "<rule id='b' symbol='B' params='w'><do>A</do></rule>"
                                  "<rule id='a' symbol='Lot'><do>%s</do></rule>",
                                  successor));
}

static void mistakes_in_successors_are_named(void) {
    const char *const cases[][2] = {
        {"extrude(\"tall\")", "expected a number, not text"},
        {"t(1, 2)", "'t' does not take 2 arguments; write t(x, y, z)"},
        {"split(w) { 1: A }", "expected x|y|z, not 'w'"},
        {"split(x) { 1: A", "expected '|' or '}', but the text ends here"},
        {"case 1: A else: A", "expected a bool, not a number"},
        {"case true: A", "expected 'else'"},
        {"60%: A 50%: A else: A", "more than 100"},
        {"B", "the rules for 'B' take 1 arguments, not 0"},
        {"r('1, 0, 0)", "' and ~ have no meaning here"},
        {"color(\"red) A", "no closing quote"},
        {"set(material.opacty, 1)", "did you mean 'material.opacity'?"},
        {"", "expected an operation, a symbol or NIL"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        CHECK_HAS(successor_error(cases[i][0]), cases[i][1]);
    }
}

static void mistakes_in_the_xml_are_named(void) {
    const char *const cases[][2] = {
        {"<rul id='a'/>", "2:1: error: <rul> cannot stand here; did you mean 'rule'?"},
        {"<rule id='a' symbol='A' wieght='2'><do>B</do></rule>",
         "2:33: error: <rule> has no attribute 'wieght'; did you mean 'weight'?"},
        {"<rule id='a' symbol='A' role='wal'><do>B</do></rule>",
         "2:31: error: role cannot be 'wal'; did you mean 'wall'?"},
        {"<rule id='a' symbol='A'/>", "<rule> needs exactly one <do>"},
        {"<rule symbol='A'><do>B</do></rule>", "<rule> needs the attribute 'id'"},
        {"<rule id='a' symbol='A' weight='1,5'><do>B</do></rule>",
         "weight must be a number such as 1.5"},
        {"<rule id='a' symbol='A'><when attr='scope.xs' is='1'/><do>B</do></rule>",
         "2:37: error: unknown attribute 'scope.xs'; did you mean 'scope.sx'?"},
        {"<rule id='a' symbol='A'><do>case 1 < 2: B else: B</do></rule>", "write &lt; for <"},
        {"<rule id='a' symbol='A'><do>B</do></rule>\n<rule id='a' symbol='B'><do>C</do></rule>",
         "3:11: error: the rule 'a' is defined already"},
        {"<rule id='a' symbol='A' control='NONE'><do>B</do></rule>",
         "no control rule has the symbol 'NONE'"},
        {"<attribute name='r' type='enum' values='flat hipped' default='hiped'/>",
         "did you mean 'hipped'?"},
        {"<attribute name='a' type='number' dist='normal(1, 0)'/>", "sd above 0"},
        {"<style name='a' extends='b'/><style name='b' extends='a'/>", "form a circle"},
        {"<style name='a'><set attr='scope.sx' is='1'/></style>", "is computed and cannot be set"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        CHECK_HAS(load_error(cases[i][0]), cases[i][1]);
    }
}

static void entities_are_refused(void) {
    const char *secret = write_file("secret.txt", "Leaked");
    const char *path = write_file(
        "entity.xml",
        text_format(arena,
                    "<!DOCTYPE mullion [<!ENTITY e SYSTEM '%s'>]>"
                    "<mullion version='1'><rule id='a' symbol='Lot'><do>&e;</do></rule></mullion>",
                    secret));
    CHECK(!load_sources(&(RuleSource){path, 0}, 1));
    CHECK_HAS(diagnostics->list.items[0].message, "may not have a DOCTYPE");
}

static void a_higher_layer_replaces_by_id(void) {
    const char *first = write_file(
        "a.xml",
        "<mullion version='1'><rule id='lot' symbol='Lot'><do>extrude(1) A</do></rule></mullion>");
    const char *second = write_file(
        "b.xml",
        "<mullion version='1'><rule id='lot' symbol='Lot'><do>extrude(2) A</do></rule></mullion>");
    CHECK(!load_sources((RuleSource[]){{first, 0}, {second, 0}}, 2));
    const Database *database = load_sources((RuleSource[]){{first, 0}, {first, 0}, {second, 1}}, 3);
    CU_ASSERT_FATAL(database != NULL);
    CHECK_EQUAL(database->rule_ids.count, 1);
    CHECK_EQUAL(derive(database, "", 0).height, 2);
}

static void a_lower_layer_loses_the_values_that_a_higher_one_takes_away(void) {
    const char *wide = write_file(
        "a.xml",
        "<mullion version='1'><attribute name='kind' type='enum' values='a b c'/>"
        "<attribute name='n' type='int' min='0' max='9'/>"
        "<rule id='gone' symbol='Lot' weight='1e9'><when attr='kind' is='c'/>"
        "<do>extrude(1) A</do></rule>"
        "<rule id='zero' symbol='Lot' weight='1e9'><when attr='n' is='0'/>"
        "<do>extrude(2) A</do></rule>"
        "<rule id='cut' symbol='Lot'><when attr='kind' is='b|c'/><when attr='n' is='0..9'/>"
        "<do>extrude(3) A</do></rule>"
        "<control id='c' symbol='C'><set attr='kind' is='c'/><set attr='n' is='0..2'/></control>"
        "<style name='s'><set attr='kind' is='a|c' dist='weights(a: 1, c: 2)'/>"
        "<set attr='n' is='9'/></style></mullion>");
    const char *narrow =
        write_file("b.xml", "<mullion version='1'><attribute name='kind' type='enum' values='b a'/>"
                            "<attribute name='n' type='int' min='1' max='5'/></mullion>");
    const Database *database = load_sources((RuleSource[]){{wide, 0}, {narrow, 1}}, 2);
    CU_ASSERT_FATAL(database != NULL);
    const GoalList *goals = &database->styles.items[0].goals;
    CU_ASSERT_FATAL(goals->count == 1);
    CHECK_EQUAL(goals->items[0].range.members, 2);
    const ControlRule *control = &database->controls.items[0].rules.items[0];
    CU_ASSERT_FATAL(control->steps.count == 1);
    CHECK_EQUAL(control->steps.items[0].command->goal.range.low, 1);
    CHECK_EQUAL(derive(database, "kind=*", 0).height, 3);
    // A higher layer's own mistake is still one.
    const char *wrong = write_file(
        "c.xml",
        "<mullion version='1'><style name='t'><set attr='kind' is='c'/></style></mullion>");
    CHECK(!load_sources((RuleSource[]){{wide, 0}, {narrow, 1}, {wrong, 1}}, 3));
}

static const char *repeated(const char *piece, int times) {
    Buffer text = {.arena = arena};
    while (times--) {
        buffer_add(&text, piece);
    }
    return buffer_text(&text);
}

static void deep_nesting_is_refused(void) {
    const char *const openers[] = {"[", "split(x) { 1: ", "case true: "};
    for (size_t i = 0; i < COUNT_OF(openers); i++) {
        CHECK_HAS(successor_error(repeated(openers[i], 50000)), "limit of 200 levels");
    }
    const char *const operands[] = {"(", "-", "abs(", "1 + ", "50%: "};
    for (size_t i = 0; i < COUNT_OF(operands); i++) {
        CHECK_HAS(successor_error(text_format(arena, "extrude(%s1)", repeated(operands[i], 50000))),
                  "limit of 200 levels");
    }
    CHECK_HAS(load_error(repeated("<a>", 50000)), "depth");
}

SUITE(loading, false, TEST(errors_in_successors_have_their_line_and_column),
      TEST(mistakes_in_successors_are_named), TEST(mistakes_in_the_xml_are_named),
      TEST(entities_are_refused), TEST(a_higher_layer_replaces_by_id),
      TEST(a_lower_layer_loses_the_values_that_a_higher_one_takes_away),
      TEST(deep_nesting_is_refused));
