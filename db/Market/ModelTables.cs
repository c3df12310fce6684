namespace Notf.Db.Market;

internal static class ModelTables
{
    /// <summary>`community_contracts` with ids for names, which the pages copy much faster.</summary>
    public const string ContractMembersById = "select member_id as contract, community_id, weight from notf_community_contract";
}
