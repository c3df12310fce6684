
namespace Notf.Ingest.Tests;

public class StoredDocumentTests
{
    private const string Loan =
        "CREDIT AGREEMENT dated May 6, 2031 among Alder Inc., as Borrower, Birch Bank, as Swingline Lender and Lead Arranger, "
        + "and Cedar Bank, as Swingline Lender.";

    [Fact]
    public void A_table_keeps_its_own_words_for_roles_that_documents_have()
    {
        using var store = new Store();
        store.Add(Loan, "loan.txt");
        store.Add(
            Store.Header + "D1,Elm Bank,Swing Line Lender\nD1,Elm Bank,Lead Arranger\nD1,Fir Bank,Agent\nD1,Oak LLC,Financial Advisor\n");

        Assert.Equal(
            ["agent", "arranger", "borrower", "financial advisor", "lead arranger", "swing line lender"],
            store.Rows("select distinct role from occurrences order by 1"));
    }

    [Fact]
    public void A_role_from_the_settings_is_one_role_in_tables_and_documents()
    {
        using var store = new Store { Settings = new() { Roles = new() { ["Verifier"] = ["verification agent"] } } };
        store.Add("Birch Bank will act as verification agent.", "offer.txt");
        store.Add(Store.Header + "D1,Elm Bank,Verification Agent\n");

        Assert.Equal(["D1|Elm Bank|verifier|1", "offer|Birch Bank|verifier|1"], store.Occurrences.Select(row => row.Replace(".0", "")));
    }

    [Fact]
    public void A_word_file_is_stored()
    {
        using var store = new Store();
        store.Add(WordFiles.Docx(WordFiles.Paragraph("Trustee: Birch Bank")), "offer.docx");
        Assert.Equal(["docx|Birch Bank"], store.Rows("select format, institution from sources join mentions using (source_id)"));
    }

    [Fact]
    public void A_submission_names_its_filer()
    {
        using var store = new Store();
        store.Add("<SUBMISSION>\n<TYPE>424B5\n<FILING-DATE>20060615\n<CONFORMED-NAME>ALDER CORP\n<CIK>0000000007\n<DOCUMENT>\n<TEXT>\n"
            + "Trustee: Birch Bank", "a.nc");
        Assert.Equal(["ALDER CORP|7|424B5|2006-06-15"], store.Rows("select filer, cast(cik as integer), form, filed_on from sources"));
    }
}
