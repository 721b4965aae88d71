import { table } from '../tables.js';

/** `unit/hundredth`, each as in the table of units. */
export const currency = table(`$ dollar/cent; US$,USD U S dollar/cent; C$,CA$,CAD Canadian dollar/cent;
  A$,AU$,AUD Australian dollar/cent; NZ$,NZD New Zealand dollar/cent; HK$,HKD Hong Kong dollar/cent;
  S$,SGD Singapore dollar/cent; £,GBP pound/penny|pence; €,EUR euro/cent; ¥,JPY yen|yen; CNY,RMB yuan|yuan;
  ₹,INR,Rs,Rs. rupee/paisa|paise; ₩,KRW won|won; ₽,RUB ruble/kopek; CHF Swiss franc/centime; R$,BRL real|reais/centavo;
  MX$,MXN Mexican peso/centavo; ₱ peso/centavo; ₺ lira|lira; ₪,ILS shekel; ₴,UAH hryvnia; ₦,NGN naira|naira;
  ₫,VND dong|dong; ฿,THB baht|baht; ZAR rand|rand/cent; SEK Swedish krona|Swedish kronor; PLN zloty;
  NOK Norwegian krone|Norwegian kroner; DKK Danish krone|Danish kroner; AED dirham; ₿,BTC bitcoin|bitcoin; ¢ cent`);

export const CURRENCY_SIGN = '[$£€¥₹₩₽₱₺₪₴₦₫฿₿]';

export const magnitude = table(`k,thousand thousand; m,mm,mn,mil,mln,million million; b,bn,bln,billion billion;
  t,tn,trn,trillion trillion; lakh lakh; crore crore; hundred hundred`);
