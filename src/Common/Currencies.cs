using System.Collections.Frozen;

namespace Notf.Common;

/// <summary>The codes, signs and words by which people name a currency.</summary>
internal static class Currencies
{
    /// <summary>ISO 4217, with the currencies that the euro replaced, in which older contracts are written.</summary>
    private static readonly FrozenSet<string> Codes = (
        "AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF CLF CLP CNY COP "
        + "CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK "
        + "JMD JOD JPY KES KGS KHR KMF KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD "
        + "NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SLE SOS SRD SSP SYP SZL THB TJS "
        + "TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VES VND VUV WST XAF XCD XDR XOF XPF YER ZAR ZMW "
        + "ATS BEF DEM ESP FIM FRF GRD IEP ITL LUF NLG PTE").Split(' ').ToFrozenSet();

    private static readonly FrozenDictionary<string, string> Others = new (string Code, string Names)[]
    {
        ("USD", "$|us$|$us|usd$|usd|dollar|us dollar|united states dollar|american dollar|美元"), ("EUR", "€|eur|euro|欧元"),
        ("GBP", "£|gbp|stg|pound|sterling|pound sterling|pounds sterling|british pound|uk pound|英镑"),
        ("JPY", "jp¥|jpy|yen|japanese yen|円|日元"), ("CNY", "cn¥|cny|cnh|rmb|yuan|renminbi|chinese yuan|元|人民币"),
        ("CAD", "c$|ca$|can$|cdn$|cad$|cad|canadian dollar"), ("AUD", "a$|au$|aud$|aud|australian dollar"),
        ("HKD", "hk$|hkd|hong kong dollar|港元|港币"), ("SGD", "s$|sg$|sgd|singapore dollar"), ("NZD", "nz$|nzd|new zealand dollar"),
        ("TWD", "nt$|new taiwan dollar"), ("BRL", "r$|brl|reais|brazilian real"), ("MXN", "mx$|mex$|mxn|mexican peso"),
        ("CHF", "chf|sfr|swiss franc"), ("INR", "₹|inr|indian rupee"), ("KRW", "₩|krw|won|korean won|원"), ("RUB", "₽|ruble|rouble"),
        ("TRY", "₺|turkish lira"), ("ILS", "₪|nis|shekel"), ("PLN", "zł|zloty"), ("ZAR", "zar|rand"), ("MYR", "rm|ringgit"),
        ("IDR", "rp|rupiah"), ("THB", "฿|baht"), ("NGN", "₦|naira"), ("PHP", "₱"), ("VND", "₫"),
        ("SEK", "sek|swedish krona|swedish kronor"),
        ("NOK", "nok|norwegian krone|norwegian kroner"), ("DKK", "dkk|danish krone|danish kroner"), ("DEM", "dm|deutsche mark"),
    }.SelectMany(entry => entry.Names.Split('|').Select(name => KeyValuePair.Create(name, entry.Code))).ToFrozenDictionary();

    /// <summary>The code for "EUR", "€", "U.S. dollars" and the like; null for anything else. A bare "$" is the US dollar.</summary>
    public static string? CodeOf(string text)
    {
        if (Codes.Contains(text))
            return text;
        var key = text.Replace(".", "", StringComparison.Ordinal).Replace(" $", "$", StringComparison.Ordinal).Trim().ToLowerInvariant();
        return Others.GetValueOrDefault(key) ?? (key is [.. var singular, 's'] ? Others.GetValueOrDefault(singular) : null);
    }

    /// <summary>Whether the sign is that of several currencies, so that one named elsewhere may say which.</summary>
    public static bool IsSharedSign(string text) => text is "$" or "¥" or "kr" or "kr." or "Kr" or "Rs" or "Rs.";
}
