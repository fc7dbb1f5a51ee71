/** What text in one language looks like outside ASCII, for telling charsets apart. */
export interface LanguageProfile {
  /** The charsets that the language was written in, each with how unlikely it is to meet, in bits. */
  charsets: Readonly<Record<string, number>>;
  /** `latin` letters stand among ASCII ones; the others make whole words. */
  script: 'latin' | 'alphabet' | 'cjk';
  /** Its commonest characters in lower case, commonest first. */
  common: string;
  /** Spellings that it hardly has, and that a wrong reading of a neighbour's text gives. */
  unusual?: RegExp;
}

const ONLY_LONE_LETTERS = /^(?![^]*[^\0-\x7f]{2})/;

function latin(charsets: LanguageProfile['charsets'], common: string, unusual?: RegExp): LanguageProfile {
  return { charsets, script: 'latin', common, unusual };
}

function alphabet(charsets: LanguageProfile['charsets'], common: string): LanguageProfile {
  return { charsets, script: 'alphabet', common, unusual: ONLY_LONE_LETTERS };
}

export const LANGUAGE_PROFILES: readonly LanguageProfile[] = [
  latin(
    { 'windows-1252': 1 },
    'éèàêçôîâùûïëœ',
    /[êèâîôç](?!\p{L})|(?<!\p{L})è|ê[^cflmnptv]|êp[^eê]|è[aeiou]|ç[^aouâû]|(?<!o)[ùû]|œ[^iu]|[kw]\p{L}?[êèœ]/iu,
  ),
  latin({ 'windows-1252': 1 }, 'üäöß'),
  latin({ 'windows-1252': 1 }, 'óíáéñúü', /ñ(?![aeiouáéíóú])|ów/iu),
  latin({ 'windows-1252': 1.5 }, 'ãçáéíóêõúâàô', /õ(?!e)|ç[^aouãõáéó]|ê[^clmnsvx]|(?<![cdlv])ê$|[kw]/iu),
  latin({ 'windows-1252': 3 }, 'àèùòéì', /[àèùòéì]\p{L}|[kwy]/iu),
  latin({ 'windows-1252': 3 }, 'äåöøæé', /[cwz]\p{L}?[æø]/iu),
  latin({ 'windows-1252': 8 }, 'ðáíóþæöúéý'),
  latin({ 'windows-1250': 3, 'iso-8859-2': 3.5 }, 'łęąóżśćńź'),
  latin({ 'windows-1250': 3, 'iso-8859-2': 3.5 }, 'íáěéřžýčšůúňťďľóô'),
  latin({ 'windows-1250': 4.5, 'iso-8859-2': 4 }, 'éáóöőíüúű'),
  latin({ 'windows-1250': 5, 'iso-8859-2': 5.5 }, 'čšžćđ'),
  latin({ 'windows-1250': 5, 'iso-8859-2': 5.5 }, 'ăţşîâ'),
  latin({ 'windows-1254': 4 }, 'ıüşçğöİ', /[qwx]|ch|[eiouöü][^aeıiouöü ]*ı/u),
  latin({ 'windows-1257': 7 }, 'āšėēįīųžūąčęļņķģõ'),
  alphabet({ 'windows-1251': 0, 'koi8-r': 2.5, ibm866: 5, 'iso-8859-5': 6 }, 'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ'),
  alphabet({ 'windows-1251': 3, 'koi8-u': 7 }, 'оаниіветрскдлупмязьбгчйхцжюшїєщфґ'),
  alphabet({ 'windows-1253': 3, 'iso-8859-7': 3.5 }, 'αοτεινρσκπμλςηυάίέόγδήωύχθφώβξζψϊΐϋ'),
  alphabet({ 'windows-1255': 3.5 }, 'יוהלארתמבשנםעדקחפסכגטצןזךףץ'),
  alphabet({ 'windows-1256': 4.5 }, 'اليمونرتبةدعسفهكقأحجشطصىخإضزذثئغءظآؤپگکچژ'),
  alphabet({ 'windows-874': 5.5 }, 'านรอกเ่มงยล้ัวิดทีสตะปบคหแพขจไใ็ช์ุูืโึำผถซศธณษญภฟฐฉฝฮ๊ฤฏฎๆ'),
  {
    charsets: { gbk: 0.5 },
    script: 'cjk',
    common:
      '的中一是国不人大在文有上了我用为个时会年出生地学家行新来到他这们发成作要和以可下能子日对方公分名于定本电网市你好' +
      '天自数开业法工动后理小多海北京东南西高机加信件说经产品前面同无现体主民长部点心全手关安设表目女美金水山明月通入问' +
      '题进平度内车务实式力重就也得过都种所如果外置代情相程商最新语言字号户标记录单选取消息查看找搜索试测世界页首图片视' +
      '频游戏音乐影书报广州深圳江河湖城省区县店价格服装科技术管系统源资料教育师医院银买卖客登注册密码载软脑张王李刘陈三',
  },
  {
    charsets: { big5: 2.5 },
    script: 'cjk',
    common:
      '的中一是國不人大在文有上了我用為個時會年出生地學家行新來到他這們發成作要和以可下能子日對方公分名於定本電網市你好' +
      '天自數開業法工動後理小多海北台臺灣東南西高機加信件說經產品前面同無現體主民長部點心全手關安設表目女美金水山明月通' +
      '入問題進平度內車務實式力重就也得過都種所如果外置代情相程商最語言字號戶標記錄單選取消息查看找搜尋試測世界頁首圖片' +
      '視遊戲音樂影書報香港雄城區縣店價格服科技術管系統資料訊教育師醫院銀買賣客登註冊密碼載軟腦檔案繁張王李林陳三',
  },
  {
    charsets: { shift_jis: 0.5, 'euc-jp': 2.5 },
    script: 'cjk',
    common:
      'のーンいしますスにはをルでトたとてなイがるかんッラクリっれらこうりあきもタアシドくフさロだせプレコテジマカつおよ' +
      '日本人大年会国中一東京語名用時行出定学生新社地者分上子電話検索情報山田県市区町駅前大阪見入合作表示文字数使設無料' +
      'サメバデパムィグオチュョャブニウキナビエセミダポモケえけそちどめわやみろねへば天気予品商店価格写真画動物家高金手',
  },
  {
    charsets: { 'euc-kr': 1.5 },
    script: 'cjk',
    common:
      '이다는의에을하가지한로고기서사리스자를니어은대수시인정도일아나국부전있구해용보상장주제라적그성트과들공소으동만' +
      '없습합화면문원여마우계파신요세위경무비선입개내드치연미회학오실관명조유중모터할방설러름색검안녕글울산강남김박영' +
      '년월음식날씨뉴교통행품격게임진물간호번작업결말민대교생프크테포카바네버디션메',
  },
];
